#pragma once

#include "editor-core/games/wolf3d/formats/media/HuffmanCode.h"

#include <QSize>

namespace stygian::wolf {

/// The content of VGAHEAD, VGAGRAPH and VGADICT.
struct GraphicsFiles {
    Bytes head;
    Bytes graph;
    Bytes dictionary;

    bool operator==(const GraphicsFiles&) const = default;
};

/// A view of VGAGRAPH's chunks: the table of sizes, two fonts, the pictures, the tiles, and then text, demos and
/// palettes. Everything here throws FormatError.
class GraphicsArchive {
public:
    static constexpr int firstFont = 1;
    static constexpr int firstPicture = 3;

    GraphicsArchive(ByteView head, ByteView graph, ByteView dictionary);
    explicit GraphicsArchive(const GraphicsFiles& files) : GraphicsArchive(files.head, files.graph, files.dictionary) {}

    int chunkCount() const { return m_chunkCount; }
    int pictureCount() const { return m_pictureCount; }
    int tileChunk() const { return firstPicture + m_pictureCount; }
    QSize sizeOfPicture(int chunk) const;

    /// Expanded. Empty for one that is left out.
    Bytes chunk(int number) const;
    /// The dictionary and the other chunks keep their bytes, unless the dictionary cannot pack this one into what the
    /// engine reads at once. Then all are packed anew.
    GraphicsFiles withChunk(int number, ByteView content) const;

private:
    /// Nothing for a chunk that is left out.
    std::optional<std::size_t> offsetOf(int number) const;
    /// That of the first chunk from `number` on that is not left out.
    std::size_t offsetFrom(int number) const;
    ByteView stored(int number) const;
    void requireLoadable(int number, ByteView content) const;
    GraphicsFiles withStored(int number, ByteView bytes) const;

    ByteView m_head;
    ByteView m_graph;
    ByteView m_dictionary;
    HuffmanCode m_code;
    int m_chunkCount = 0;
    int m_pictureCount = 0;
};

/// The first chunk is the table of sizes. Empty ones are left out.
GraphicsFiles writeGraphics(const std::vector<Bytes>& chunks);

} // namespace stygian::wolf
