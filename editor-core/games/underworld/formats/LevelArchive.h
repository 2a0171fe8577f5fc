#pragma once

#include "editor-core/games/underworld/formats/Archive.h"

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
    static constexpr std::size_t recordSize = 54;
    static constexpr std::size_t textSize = 50;
    static constexpr std::size_t mostPerLevel = 100;
    QString text;
    QPoint position;
};

/// Leaves out erased notes.
std::vector<MapNote> parseMapNotes(ByteView block);
Bytes writeMapNotes(const std::vector<MapNote>& notes);

/// LEV.ARK: which blocks make up which level. Levels count from 1.
class LevelArchive {
public:
    enum class Part : std::uint8_t { Level, Animations, Mapping, Automap, Notes };

    /// A block that does not stop its level from being read here, but that the game would misread.
    struct BlockFault {
        enum class Kind : std::uint8_t { WrongSize, NotNotes, UnendedNote };

        Kind kind;
        Part part;
        int level;
        std::size_t size;
        std::size_t properSize;
    };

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
    std::vector<BlockFault> blockFaults() const;
    /// Cuts or pads the block to its size; of a notes block, keeps what can be notes.
    void mendBlock(Part part, int number);
    void mendRooms() { m_archive.touch(); }

    Bytes bytes() const { return m_archive.bytes(); }

private:
    /// The game counts a block's bytes in 16 bits.
    static constexpr std::size_t largestBlock = 0xFFFF;

    explicit LevelArchive(Archive archive);
    BlockIndex indexOf(Part part, int number) const;
    std::size_t sizeOf(Part part) const;
    Bytes readRequired(Part part, int number) const;
    Bytes readOrEmpty(Part part, int number) const;
    /// With whatever lies beyond its proper size. Nothing if it cannot be read.
    std::optional<Bytes> readWhole(Part part, int number) const;
    /// Whether a block is whole and merely followed by more. UW2 states lengths, so there that takes evidence.
    bool isPadded(Part part, ByteView block) const;
    std::optional<BlockFault> faultOf(Part part, int number) const;
    void writePart(Part part, int number, ByteView content);

    Archive m_archive;
};

} // namespace stygian::uw
