#include "editor-core/games/underworld/formats/conversations/ConversationArchive.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

/// No critter reaches a higher slot.
constexpr int reachableSlots = firstGenericSlot + 0x40;
/// Generous, so that a block which is too large for the game can still be opened and shortened.
constexpr std::size_t largestReadableBlock = 0x20000;

} // namespace

ConversationArchive::ConversationArchive(Edition edition, Bytes file) : m_archive(edition, std::move(file)) {
    for (int number = 0; number < std::min(slotCount(), reachableSlots); ++number) {
        const auto slot = static_cast<TalkSlot>(number);
        const auto index = static_cast<BlockIndex>(number);
        try {
            if (m_archive.storedSize(index) > largestReadableBlock) {
                throw FormatError(Tr::tr("it is larger than its size of %1 bytes").arg(largestBlock(edition)));
            }
            if (const Bytes block = m_archive.read(index, largestReadableBlock); !block.empty()) {
                m_programs[slot] = readProgram(block);
            }
        } catch (const FormatError& error) {
            m_failures[slot] = error.message();
        }
    }
}

Bytes ConversationArchive::emptyFile(Edition edition) {
    ByteWriter table;
    table.u16(reachableSlots);
    table.zeros(edition == Edition::Uw1 ? 4 * reachableSlots : 4 + 16 * reachableSlots);
    return table.finish();
}

Bytes ConversationArchive::fileWith(TalkSlot slot, ByteView block) const {
    if (const int count = std::min(slotCount(), reachableSlots); raw(slot) >= count) {
        throw Refusal(Tr::tr("CNV.ARK has no slot %1: it has %n slot(s).", nullptr, count).arg(raw(slot)));
    }
    if (const auto fault = m_archive.fault()) {
        throw Refusal(Tr::tr("CNV.ARK is damaged, so it is left as it is: %1.").arg(*fault));
    }
    Archive archive = m_archive;
    archive.replace(static_cast<BlockIndex>(slot), block);
    return archive.bytes();
}

} // namespace stygian::uw::cnv
