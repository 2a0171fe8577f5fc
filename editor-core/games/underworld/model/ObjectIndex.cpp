#include "editor-core/games/underworld/model/ObjectIndex.h"

#include "editor-core/games/underworld/model/TileMap.h"

namespace stygian::uw {

ObjectIndex::ObjectIndex(ByteView level) {
    m_held.reserve(layout::slotCount);
    // This runs after every edit, so it reads the tiles in one pass rather than seeking each.
    static_assert(layout::tileSize == 4 && tileBits::firstObject.offset == 2);
    ByteReader tiles(level);
    for (std::size_t offset = 0; offset < layout::mobileRecords; offset += layout::tileSize) {
        tiles.u16();
        if (const int first = tileBits::firstObject.extract(tiles.u16()); first != 0) {
            walk(level, Holder::tile(TileMap::cellAtOffset(offset)), static_cast<Slot>(first));
        }
    }
}

void ObjectIndex::walk(ByteView level, Holder holder, Slot first) {
    Slot previous = Slot::None;
    for (Slot slot = first; slot != Slot::None;) {
        Entry& entry = m_entries[raw(slot)];
        if (entry.isHeld || slot == Slot::Player) {
            m_badLinks.push_back({holder, previous, slot, leadsTo(slot, holder, previous)});
            entry.isTangled = true;
            m_entries[raw(previous == Slot::None ? holder.owner : previous)].isTangled = true;
            return;
        }
        entry = {true, false, holder, previous};
        m_held.push_back(slot);
        const ObjectRecord record = readRecord(level, slot);
        walk(level, {holder.cell, slot}, record.firstOwned());
        previous = std::exchange(slot, record.next());
    }
}

bool ObjectIndex::leadsTo(Slot from, Holder holder, Slot previous) const {
    for (Slot slot = previous == Slot::None ? holder.owner : previous; slot != Slot::None;) {
        if (slot == from) {
            return true;
        }
        const Entry& entry = (*this)[slot];
        slot = entry.previous == Slot::None ? entry.holder.owner : entry.previous;
    }
    return false;
}

bool ObjectIndex::isWithin(Slot slot, Slot container) const {
    while (slot != Slot::None && slot != container) {
        slot = (*this)[slot].holder.owner;
    }
    return slot != Slot::None;
}

} // namespace stygian::uw
