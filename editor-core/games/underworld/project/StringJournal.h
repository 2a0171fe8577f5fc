#pragma once

#include "editor-core/document/Buffer.h"
#include "editor-core/games/underworld/formats/StringsFile.h"

namespace stygian::uw {

/// All strings in one buffer: those of the opened file, then every change in order, then spare room. So an edit costs
/// the history its own length, where the packed file would change as a whole.
class StringJournal {
public:
    static Bytes startingWith(const StringBlocks& blocks);

    explicit StringJournal(Buffer& buffer) : m_buffer(buffer) {}

    std::uint64_t revision() const { return m_buffer.revision(); }
    StringBlocks replay() const;
    /// Notes the block's length and its `changed` strings. A block without strings goes.
    void append(int block, const QStringList& strings, const std::vector<int>& changed);

private:
    Buffer& m_buffer;
};

} // namespace stygian::uw
