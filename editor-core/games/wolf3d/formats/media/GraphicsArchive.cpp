#include "editor-core/games/wolf3d/formats/media/GraphicsArchive.h"

#include "editor-core/games/wolf3d/formats/media/ChunkPictures.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian::wolf {
namespace {

constexpr std::size_t headEntrySize = 3;
constexpr std::size_t leftOutOffset = 0xFFFFFF;
constexpr int mostChunks = 4096;
/// The engine quits at a longer read.
constexpr std::size_t largestStoredChunk = 0xFFFF;
/// The engine expands this many tiles. The games' files end sooner.
constexpr std::size_t largestTileChunk = 72 * tileByteCount;

void writeHeadEntry(ByteWriter& head, std::optional<std::size_t> offset) {
    if (offset && *offset >= leftOutOffset) {
        throw FormatError(Tr::tr("it would grow too large"));
    }
    head.u16(offset.value_or(leftOutOffset) & 0xFFFF);
    head.u8(offset.value_or(leftOutOffset) >> 16);
}

/// Nothing if this code cannot make a chunk of it that the engine reads.
std::optional<Bytes> packedChunk(const HuffmanCode& code, ByteView content, bool isTiles) {
    const std::optional<Bytes> packed = code.pack(content);
    if (!packed) {
        return std::nullopt;
    }
    ByteWriter writer;
    if (!isTiles) {
        writer.u32(content.size());
    }
    writer.bytes(*packed);
    return writer.size() <= largestStoredChunk ? std::optional(writer.finish()) : std::nullopt;
}

std::optional<GraphicsFiles> packedWith(const HuffmanCode& code, const std::vector<Bytes>& chunks) {
    const std::size_t tileChunk = GraphicsArchive::firstPicture + chunks.at(0).size() / 4;
    ByteWriter head;
    ByteWriter graph;
    for (std::size_t number = 0; number < chunks.size(); ++number) {
        if (chunks[number].empty()) {
            writeHeadEntry(head, std::nullopt);
        } else if (const std::optional<Bytes> packed = packedChunk(code, chunks[number], number == tileChunk)) {
            writeHeadEntry(head, graph.size());
            graph.bytes(*packed);
        } else {
            return std::nullopt;
        }
    }
    writeHeadEntry(head, graph.size());
    return GraphicsFiles{head.finish(), graph.finish(), code.dictionary()};
}

} // namespace

GraphicsArchive::GraphicsArchive(ByteView head, ByteView graph, ByteView dictionary)
    : m_head(head), m_graph(graph), m_dictionary(dictionary), m_code(dictionary),
      m_chunkCount(static_cast<int>(head.size() / headEntrySize) - 1) {
    if (m_chunkCount < firstPicture || m_chunkCount > mostChunks) {
        throw FormatError(Tr::tr("VGAHEAD is no list of its chunks"));
    }
    const std::size_t pictureCount = ByteReader(stored(0)).u32() / 4;
    if (pictureCount > static_cast<std::size_t>(m_chunkCount - firstPicture)) {
        throw FormatError(Tr::tr("it has more pictures than VGAHEAD has chunks"));
    }
    m_pictureCount = static_cast<int>(pictureCount);
}

std::optional<std::size_t> GraphicsArchive::offsetOf(int number) const {
    ByteReader reader(m_head, headEntrySize * number);
    const std::size_t low = reader.u16();
    const std::size_t offset = low | reader.u8() << 16;
    return offset == leftOutOffset ? std::nullopt : std::optional(offset);
}

std::size_t GraphicsArchive::offsetFrom(int number) const {
    for (; number <= m_chunkCount; ++number) {
        if (const auto offset = offsetOf(number)) {
            return *offset;
        }
    }
    return m_graph.size();
}

ByteView GraphicsArchive::stored(int number) const {
    if (number < 0 || number >= m_chunkCount) {
        throw FormatError(Tr::tr("it has no chunk %1").arg(number));
    }
    const std::size_t start = offsetFrom(number);
    const std::size_t end = offsetFrom(number + 1);
    if (start > end || end > m_graph.size()) {
        throw FormatError(Tr::tr("VGAHEAD puts chunk %1 outside the file").arg(number));
    }
    return m_graph.subspan(start, end - start);
}

Bytes GraphicsArchive::chunk(int number) const {
    ByteReader reader(stored(number));
    if (reader.atEnd()) {
        return {};
    }
    if (number == tileChunk()) {
        Bytes tiles = m_code.expand(reader.take(reader.remaining()), largestTileChunk);
        tiles.resize(tiles.size() / tileByteCount * tileByteCount);
        return tiles;
    }
    const std::size_t length = reader.u32();
    Bytes content = m_code.expand(reader.take(reader.remaining()), length);
    if (content.size() < length) {
        throw FormatError(Tr::tr("chunk %1 ends after %2 of its %3 bytes").arg(number).arg(content.size()).arg(length));
    }
    return content;
}

QSize GraphicsArchive::sizeOfPicture(int chunk) const {
    const Bytes table = this->chunk(0);
    ByteReader reader(table, 4 * static_cast<std::size_t>(chunk - firstPicture));
    return {reader.u16(), reader.u16()};
}

void GraphicsArchive::requireLoadable(int number, ByteView content) const {
    if (content.empty()) {
        throw FormatError(Tr::tr("a chunk cannot be empty"));
    }
    if (number == 0 && std::ssize(content) / 4 != m_pictureCount) {
        throw FormatError(Tr::tr("the number of pictures is fixed in the game's program"));
    }
    if (number >= firstFont && number < firstPicture) {
        readFontSheet(content);
    } else if (number >= firstPicture && number < tileChunk()) {
        readPlanes(content, sizeOfPicture(number));
    } else if (number == tileChunk() && (content.size() % tileByteCount != 0 || content.size() > largestTileChunk)) {
        throw FormatError(Tr::tr("the game takes up to 72 tiles of 64 bytes"));
    }
}

GraphicsFiles GraphicsArchive::withStored(int number, ByteView bytes) const {
    const std::size_t start = offsetFrom(number);
    const std::size_t end = start + stored(number).size();
    ByteWriter head;
    for (int each = 0; each <= m_chunkCount; ++each) {
        const std::optional<std::size_t> offset = each == number ? start : offsetOf(each);
        if (offset && (each <= number ? *offset > start : *offset < end)) {
            throw FormatError(Tr::tr("VGAHEAD does not list its chunks in order"));
        }
        writeHeadEntry(head, offset && each > number ? std::optional(*offset - end + start + bytes.size()) : offset);
    }
    head.bytes(m_head.subspan(head.size()));

    ByteWriter graph;
    graph.bytes(m_graph.first(start));
    graph.bytes(bytes);
    graph.bytes(m_graph.subspan(end));
    return {head.finish(), graph.finish(), toBytes(m_dictionary)};
}

GraphicsFiles GraphicsArchive::withChunk(int number, ByteView content) const {
    stored(number);
    requireLoadable(number, content);
    if (const std::optional<Bytes> packed = packedChunk(m_code, content, number == tileChunk())) {
        return withStored(number, *packed);
    }
    std::vector<Bytes> chunks(m_chunkCount);
    for (int each = 0; each < m_chunkCount; ++each) {
        chunks[each] = each == number ? toBytes(content) : chunk(each);
    }
    return writeGraphics(chunks);
}

GraphicsFiles writeGraphics(const std::vector<Bytes>& chunks) {
    // Codes of eight bits pack nothing, but with them the noisiest screen still fits.
    for (const HuffmanCode& code : {HuffmanCode::bestFor(chunks), HuffmanCode::bestFor({})}) {
        if (std::optional<GraphicsFiles> files = packedWith(code, chunks)) {
            return std::move(*files);
        }
    }
    throw FormatError(Tr::tr("a chunk would be larger than the 64 KB that the game reads at once"));
}

} // namespace stygian::wolf
