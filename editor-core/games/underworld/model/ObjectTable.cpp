#include "editor-core/games/underworld/model/ObjectTable.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/TileMap.h"
#include "editor-core/io/Tr.h"

#include <algorithm>
#include <bitset>

// Reading the table, and the chains and free stacks beneath its edits, which are in ObjectTableEdits.cpp.

namespace stygian::uw {

const ObjectIndex& ObjectTable::index() const {
    return m_index.get(m_level.revision(), [this] { return ObjectIndex(m_level.bytes()); });
}

Slot ObjectTable::headOf(Holder holder) const {
    if (!holder.isTile()) {
        return record(holder.owner).firstOwned();
    }
    TileMap::require(holder.cell);
    return static_cast<Slot>(m_level.get(tileBits::firstObject.at(TileMap::offsetOf(holder.cell))));
}

std::vector<Slot> ObjectTable::listOf(Holder holder) const {
    std::vector<Slot> list;
    for (Slot slot = headOf(holder); slot != Slot::None; slot = record(slot).next()) {
        const ObjectIndex::Entry& entry = index()[slot];
        const bool isHere = entry.isHeld && entry.holder.owner == holder.owner &&
                            (!holder.isTile() || entry.holder.cell == holder.cell);
        if (!isHere || entry.previous != (list.empty() ? Slot::None : list.back())) {
            break;
        }
        list.push_back(slot);
    }
    return list;
}

Slot ObjectTable::findInside(Slot owner, ItemId wanted) const {
    for (const Slot slot : contents(owner)) {
        if (item(slot) == wanted) {
            return slot;
        }
    }
    return Slot::None;
}

std::vector<Slot> ObjectTable::withContents(Slot slot) const {
    const ObjectIndex& holders = index();
    const auto first = std::ranges::find(holders.held(), slot);
    return {first,
            std::find_if(first, holders.held().end(), [&](Slot other) { return !holders.isWithin(other, slot); })};
}

std::vector<Slot> ObjectTable::referrers(Slot slot) const {
    std::vector<Slot> found;
    for (const Slot other : index().held()) {
        if (get(other, objectBits::link) == raw(slot) && record(other).reference() == slot) {
            found.push_back(other);
        }
    }
    return found;
}

int ObjectTable::triggerCount(Slot trap) const {
    return static_cast<int>(
        std::ranges::count_if(referrers(trap), [this](Slot slot) { return isTrigger(item(slot)); }));
}

void ObjectTable::write(Slot slot, const ObjectRecord& record) {
    const std::size_t size = layout::isMobile(slot) ? layout::mobileSize : layout::staticSize;
    m_level.write(layout::recordOffset(slot), ByteView(record.bytes).first(size));
}

void ObjectTable::requireSound(Slot slot) const {
    if (!isHeld(slot)) {
        throw Refusal(Tr::tr("That object no longer exists."));
    }
    if (index()[slot].isTangled) {
        throw Refusal(Tr::tr("The object list at %1 loops or crosses another. Fix that first, in the Problems panel.")
                          .arg(cellOf(slot).text()));
    }
}

Slot ObjectTable::allocate(Pool pool) {
    std::vector<Slot> free = m_lists.free(pool);
    if (free.empty()) {
        throw Refusal(pool == Pool::Mobile ? Tr::tr("The level has no free slot for another critter.")
                                           : Tr::tr("The level has no free slot for another object."));
    }
    const Slot slot = free.back();
    if (!belongsTo(slot, pool) || isHeld(slot) || std::ranges::count(free, slot) > 1) {
        throw Refusal(Tr::tr("The level's list of free slots is damaged. Fix that first, in the Problems panel."));
    }
    free.pop_back();
    m_lists.setFree(pool, free);
    return slot;
}

void ObjectTable::release(Slot slot) {
    std::vector<Slot> free = m_lists.free(poolOf(slot));
    if (std::ranges::find(free, slot) == free.end()) {
        free.push_back(slot);
        m_lists.setFree(poolOf(slot), free);
    }
    if (auto active = m_lists.active(); std::erase(active, slot) > 0) {
        m_lists.setActive(active);
    }
    if (auto timers = m_lists.timers(); std::erase(timers, slot) > 0) {
        m_lists.setTimers(timers);
    }
    auto animations = m_lists.animations();
    if (std::erase_if(animations, [slot](const AnimationEntry& entry) { return entry.slot == slot; }) > 0) {
        m_lists.setAnimations(animations);
    }
}

void ObjectTable::prepareToOwn(Slot owner) {
    requireSound(owner);
    ObjectRecord holder = record(owner);
    if (!holder.has(objectBits::isQuantity)) {
        return;
    }
    if (isTrigger(holder.item()) || trapKindOf(owner) == TrapKind::DeleteObject || holder.link() > Slot::Player) {
        throw Refusal(
            Tr::tr("That object cannot hold another: its link is in use for a quantity, a property or a target."));
    }
    write(owner, holder.set(objectBits::isQuantity, 0).set(objectBits::link, 0));
}

void ObjectTable::setFollower(Holder holder, Slot previous, Slot follower) {
    if (previous != Slot::None) {
        poke(previous, objectBits::next, raw(follower));
    } else if (holder.isTile()) {
        m_level.set(tileBits::firstObject.at(TileMap::offsetOf(holder.cell)), raw(follower));
    } else {
        poke(holder.owner, objectBits::link, raw(follower));
    }
}

std::size_t ObjectTable::defaultPosition(ItemId added, Holder holder, const std::vector<Slot>& list) const {
    const TriggerKind kind = triggerKind(m_edition, added);
    // These two work only as the first trigger of their tile.
    if (holder.isTile() && (kind == TriggerKind::Enter || kind == TriggerKind::Exit)) {
        return 0;
    }
    // The games stop looking for an object's triggers at the first trap in it.
    if (isTrigger(added) && !holder.isTile() && !isTrap(item(holder.owner))) {
        return std::ranges::find_if(list, [this](Slot slot) { return isTrap(item(slot)); }) - list.begin();
    }
    return list.size();
}

void ObjectTable::attach(Slot slot, Holder holder, std::optional<std::size_t> position) {
    if (!holder.isTile()) {
        prepareToOwn(holder.owner);
    }
    const std::vector<Slot> list = listOf(holder);
    const std::size_t at = std::min(position.value_or(defaultPosition(item(slot), holder, list)), list.size());
    const Slot previous = at == 0 ? Slot::None : list[at - 1];
    poke(slot, objectBits::next, raw(at == 0 ? headOf(holder) : record(previous).next()));
    setFollower(holder, previous, slot);
    if (!isHeld(slot) || index()[slot].isTangled) {
        throw Refusal(Tr::tr("The object list there loops or crosses another. Fix that first, in the Problems panel."));
    }
}

void ObjectTable::detach(Slot slot) {
    const ObjectIndex::Entry entry = index()[slot];
    setFollower(entry.holder, entry.previous, record(slot).next());
}

} // namespace stygian::uw
