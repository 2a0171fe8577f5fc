#pragma once

#include "editor-core/games/underworld/formats/Archive.h"
#include "editor-core/games/underworld/formats/conversations/Program.h"

#include <map>

namespace stygian::uw::cnv {

/// CNV.ARK, with every block read. The programs come without their strings.
class ConversationArchive {
public:
    /// Throws FormatError if the table is cut off.
    ConversationArchive(Edition edition, Bytes file);
    static Bytes emptyFile(Edition edition);

    int slotCount() const { return m_archive.blockCount(); }
    const std::map<TalkSlot, Program>& programs() const { return m_programs; }
    /// Why a block that is there cannot be read.
    const std::map<TalkSlot, QString>& failures() const { return m_failures; }
    bool has(TalkSlot slot) const { return m_programs.contains(slot) || m_failures.contains(slot); }

    /// The file with one block replaced, or removed by an empty one. The others keep their bytes. Throws Refusal.
    Bytes fileWith(TalkSlot slot, ByteView block) const;

private:
    Archive m_archive;
    std::map<TalkSlot, Program> m_programs;
    std::map<TalkSlot, QString> m_failures;
};

} // namespace stygian::uw::cnv
