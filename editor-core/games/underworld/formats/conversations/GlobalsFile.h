#pragma once

#include "editor-core/games/underworld/formats/conversations/Program.h"

namespace stygian::uw::cnv {

/// BABGLOBS.DAT gives a new game the size of each conversation's memory. A savegame's BGLOBALS.DAT has the words too.
enum class GlobalsForm : std::uint8_t { Sizes, Values };

struct GlobalsRecord {
    TalkSlot slot{};
    /// From address 0, with the imported variables.
    std::vector<std::int16_t> values;
};

class GlobalsFile {
public:
    /// Throws FormatError.
    GlobalsFile(GlobalsForm form, ByteView bytes);

    const std::vector<GlobalsRecord>& records() const { return m_records; }
    /// Null if there is none.
    const GlobalsRecord* find(TalkSlot slot) const;
    /// The game stops looking at the first higher slot.
    bool isAscending() const;
    /// Whether the game can keep that many words for the slot.
    bool holds(TalkSlot slot, std::size_t wordCount) const;

    /// Adds the record in its place if need be.
    std::vector<std::int16_t>& valuesOf(TalkSlot slot);
    /// Appends zeros. Saved words are never cut off, since the game ignores those that it has no use for.
    void fit(TalkSlot slot, std::size_t wordCount);
    void remove(TalkSlot slot);
    void sort();

    Bytes bytes() const;

private:
    GlobalsForm m_form;
    std::vector<GlobalsRecord> m_records;
};

} // namespace stygian::uw::cnv
