#pragma once

#include "editor-core/underworld/formats/Archive.h"

#include <QPoint>

namespace stygian::uw {

/// The unpacked bytes of one level. All are empty for a level that does not exist.
struct LevelBlocks {
    /// Tiles, objects and lists, as in LevelLayout.h.
    Bytes level;
    Bytes mapping;
    /// These two are empty until the player has been there.
    Bytes automap;
    Bytes notes;

    /// Solid rock, with every slot free.
    static LevelBlocks blank(Edition edition);

    bool operator==(const LevelBlocks&) const = default;
};

/// A note on the automap, at a pixel of the game's map screen.
struct MapNote {
    QString text;
    QPoint position;
};

/// Leaves out erased notes.
std::vector<MapNote> parseMapNotes(ByteView block);
Bytes writeMapNotes(const std::vector<MapNote>& notes);

/// LEV.ARK: which blocks make up which level. Levels count from 1.
class LevelArchive {
public:
    /// Tells the game from the content. Throws FormatError.
    explicit LevelArchive(Bytes file);
    static LevelArchive empty(Edition edition);
    static std::optional<Edition> editionOf(ByteView file);

    Edition edition() const { return m_archive.edition(); }
    const Archive& archive() const { return m_archive; }
    bool hasLevel(int number) const;

    /// Throws FormatError, naming the block and the cause. A damaged automap or notes block reads as empty.
    LevelBlocks read(int number) const;
    /// Replaces the blocks that differ from what `read` gives, and leaves the others alone.
    void write(int number, const LevelBlocks& blocks);
    /// Packs every compressed block that can be read again.
    void recompress();
    void mendRooms() { m_archive.touch(); }

    Bytes bytes() const { return m_archive.bytes(); }

private:
    enum class Part : std::uint8_t { Level, Animations, Mapping, Automap, Notes };

    explicit LevelArchive(Archive archive);
    BlockIndex indexOf(Part part, int number) const;
    std::size_t sizeOf(Part part) const;
    Bytes readRequired(Part part, int number) const;
    Bytes readOrEmpty(Part part, int number) const;
    void writePart(Part part, int number, ByteView content);

    Archive m_archive;
};

} // namespace stygian::uw
