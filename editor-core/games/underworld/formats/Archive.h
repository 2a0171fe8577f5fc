#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QString>

#include <optional>

namespace stygian::uw {

enum class BlockIndex : std::uint16_t {};

/// The .ARK container of either game. Until a block is replaced, `bytes()` is the file as it was read.
class Archive {
public:
    /// Throws FormatError if the table is cut off. Damage further on is left to `fault` and `read`.
    Archive(Edition edition, Bytes file);
    /// An archive whose blocks are all absent. In UW2 they get the flags of retail levels.
    static Archive empty(Edition edition, int blockCount);

    Edition edition() const { return m_edition; }
    int blockCount() const { return static_cast<int>(m_blocks.size()); }
    bool isPresent(BlockIndex index) const { return block(index).offset != 0; }
    bool isCompressed(BlockIndex index) const;
    /// Whether another block, which is not empty, starts where this one does.
    bool sharesOffset(BlockIndex index) const;
    std::size_t storedSize(BlockIndex index) const { return block(index).length; }

    /// Why the file is not whole: it is cut off, or an offset leaves it.
    std::optional<QString> fault() const;
    /// UW2: whether each block's room is what it really occupies. The game ruins the file at its next save if not.
    bool hasTrueRooms() const;

    /// Unpacked, and empty if absent. Throws FormatError, also if a UW2 block is larger than `sizeLimit`.
    Bytes read(BlockIndex index, std::size_t sizeLimit) const;

    /// Places the block as the game would: where it was if it fits, else at the end. Empty content removes it.
    void replace(BlockIndex index, ByteView content);
    /// UW1: an emptied block may share the offset of another. This tells the two apart.
    void markEmptyIfShared(BlockIndex index);
    /// Makes `bytes()` write the table afresh, which makes every room true.
    void touch() { m_isTouched = true; }

    Bytes bytes() const;

private:
    struct Block {
        std::size_t offset = 0;
        std::size_t flags = 0;
        std::size_t length = 0;
        std::size_t room = 0;
        /// What the block really occupies: up to the next block or the end of the file.
        std::size_t extent = 0;
        /// The new content of the extent, with its slack.
        std::optional<Bytes> replacement;
    };

    const Block& block(BlockIndex index) const { return m_blocks.at(raw(index)); }
    std::size_t tableSize() const;
    bool liesInFile(const Block& block) const;
    std::vector<std::size_t> fileOrder() const;
    void measureExtents();
    Bytes occupiedBytes(const Block& block) const;
    Bytes table(const std::vector<Block>& blocks) const;

    Edition m_edition;
    Bytes m_file;
    std::vector<Block> m_blocks;
    /// Blocks moved to the end, in the order in which they were.
    std::vector<std::size_t> m_appended;
    bool m_isTouched = false;
};

} // namespace stygian::uw
