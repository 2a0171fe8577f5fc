#include "editor-core/games/underworld/model/ObjectRepair.h"

#include "editor-core/games/underworld/model/TileMap.h"

#include <algorithm>
#include <bitset>

namespace stygian::uw {
namespace {

/// Returns whether the list changed. An entry that stays keeps its place.
bool keepAtMost(std::vector<Slot>& list, Slot slot, int count) {
    return std::erase_if(list, [&](Slot entry) { return entry == slot && --count < 0; }) > 0;
}

} // namespace

void ObjectRepair::restoreMarker() {
    m_objects.m_level.set(layout::marker, layout::markerValue);
}

void ObjectRepair::disownLink(Slot trigger) {
    const ObjectRecord record = m_objects.record(trigger);
    const Slot first = record.firstOwned();
    const Cell home = isTrap(m_objects.item(first)) ? record.namedTile() : m_objects.cellOf(trigger);
    m_objects.poke(trigger, objectBits::isQuantity, 1);

    std::bitset<layout::slotCount> isStranded;
    Slot last = Slot::None;
    for (Slot slot = first; slot > Slot::Player && !m_objects.isHeld(slot) && !isStranded[raw(slot)];
         slot = m_objects.record(slot).next()) {
        isStranded.set(raw(slot));
        last = slot;
    }
    if (last != Slot::None) {
        appendToTile(first, last, home);
    }
}

void ObjectRepair::appendToTile(Slot first, Slot last, Cell cell) {
    const std::vector<Slot> list = m_objects.onTile(cell);
    const Slot tail = list.empty() ? Slot::None : list.back();
    const Slot rest = list.empty() ? m_objects.headOf(Holder::tile(cell)) : m_objects.record(tail).next();
    m_objects.poke(last, objectBits::next, raw(rest));
    m_objects.setFollower(Holder::tile(cell), tail, first);
}

void ObjectRepair::untangle(Slot target) {
    // A trigger that owns its trap makes the tile's rightful link look like the second one.
    for (const Slot slot : std::vector(m_objects.index().held())) {
        if (isTrigger(m_objects.item(slot)) && m_objects.record(slot).firstOwned() != Slot::None) {
            disownLink(slot);
        }
    }
    while (true) {
        const std::vector<ObjectIndex::BadLink>& links = m_objects.index().badLinks();
        const auto link = std::ranges::find(links, target, &ObjectIndex::BadLink::target);
        if (link == links.end()) {
            return;
        }
        cut(ObjectIndex::BadLink(*link));
    }
}

void ObjectRepair::cut(const ObjectIndex::BadLink& link) {
    if (link.target == Slot::Player) {
        // The list may go on behind the player.
        const Slot behind = m_objects.record(Slot::Player).next();
        const bool goesOn = behind > Slot::Player && !m_objects.isHeld(behind) && !isFree(behind);
        m_objects.setFollower(link.holder, link.previous, goesOn ? behind : Slot::None);
        return;
    }
    const ObjectIndex::Entry first = m_objects.index()[link.target];
    if (!link.isLoop && plausibility(link.target, link.holder, link.previous) >
                            plausibility(link.target, first.holder, first.previous)) {
        m_objects.setFollower(first.holder, first.previous, Slot::None);
    } else {
        m_objects.setFollower(link.holder, link.previous, Slot::None);
    }
}

/// How much speaks for a link being the one that was meant.
int ObjectRepair::plausibility(Slot target, Holder holder, Slot previous) const {
    const ObjectRecord record = m_objects.record(target);
    const auto aimsHere = [&](Slot referrer) { return m_objects.record(referrer).namedTile() == holder.cell; };
    const auto tile = [&](BitField field) { return m_objects.m_level.get(field.at(TileMap::offsetOf(holder.cell))); };
    if (isFree(previous == Slot::None ? holder.owner : previous)) {
        return 0;
    }
    if ((layout::isMobile(target) && record.mobileTile() == holder.cell) ||
        std::ranges::any_of(m_objects.referrers(target), aimsHere)) {
        return 5;
    }
    if (!holder.isTile()) {
        const ItemId owner = m_objects.item(holder.owner);
        const bool isMadeToHold = isContainer(owner) || isCritter(owner) || isTrap(owner);
        return isMadeToHold || !isPortable(record.item()) ? 3 : 2;
    }
    if (tile(tileBits::type) == raw(CellShape::Solid)) {
        return 1;
    }
    return record.get(objectBits::z) == tile(tileBits::height) * layout::zPerStep ? 4 : 2;
}

void ObjectRepair::recover(Slot lost, Cell cell) {
    if (!m_objects.isHeld(lost)) {
        appendToTile(lost, lost, cell);
    }
}

void ObjectRepair::revive(Slot lost, Cell cell) {
    if (m_objects.isHeld(lost)) {
        return;
    }
    m_objects.poke(lost, objectBits::next, 0);
    std::vector<Slot> revived{lost};
    for (std::size_t index = 0; index < revived.size(); ++index) {
        const Slot slot = revived[index];
        const ObjectRecord record = m_objects.record(slot);
        for (const auto& [link, target] :
             {std::pair(objectBits::link, record.firstOwned()), std::pair(objectBits::next, record.next())}) {
            if (target > Slot::Player && !m_objects.isHeld(target) && !isFree(target) &&
                std::ranges::count(revived, target) == 0) {
                revived.push_back(target);
            } else if (target != Slot::None) {
                m_objects.poke(slot, link, 0);
            }
        }
    }
    recover(lost, cell);
    for (const Slot slot : revived) {
        m_objects.settle(slot, m_objects.holderOf(slot));
        // What it pointed at may be another object by now.
        if (m_objects.record(slot).reference() != Slot::None &&
            std::ranges::count(revived, m_objects.record(slot).reference()) == 0) {
            if (isTrigger(m_objects.item(slot))) {
                clearReference(slot);
            } else {
                disarm(slot);
            }
        }
    }
}

bool ObjectRepair::isFree(Slot slot) const {
    return slot > Slot::Player && std::ranges::count(m_lists.free(poolOf(slot)), slot) > 0;
}

bool ObjectRepair::belongsOnActiveList(Slot slot) const {
    return layout::isMobile(slot) && m_objects.isHeld(slot) && m_objects.holderOf(slot).isTile();
}

std::vector<Slot> ObjectRepair::soundFreeSlots(Pool pool) const {
    std::vector<Slot> sound;
    for (const Slot slot : m_lists.free(pool)) {
        if (belongsTo(slot, pool) && !m_objects.isHeld(slot) && std::ranges::count(sound, slot) == 0) {
            sound.push_back(slot);
        }
    }
    return sound;
}

void ObjectRepair::recountLists() {
    for (const Pool pool : {Pool::Mobile, Pool::Static}) {
        if (m_lists.hasSoundCount(pool)) {
            continue;
        }
        std::vector<Slot> free;
        for (int number = firstSlotOf(pool); number < firstSlotOf(pool) + capacityOf(pool); ++number) {
            if (!m_objects.isHeld(static_cast<Slot>(number))) {
                free.push_back(static_cast<Slot>(number));
            }
        }
        m_lists.setFree(pool, free);
    }
    if (!m_lists.hasSoundActiveCount()) {
        std::vector<Slot> active = m_objects.index().held();
        std::erase_if(active, [this](Slot slot) { return !belongsOnActiveList(slot); });
        m_lists.setActive(active);
    }
}

void ObjectRepair::pruneFree(Pool pool, Slot slot) {
    if (auto free = m_lists.free(pool);
        keepAtMost(free, slot, belongsTo(slot, pool) && !m_objects.isHeld(slot) ? 1 : 0)) {
        m_lists.setFree(pool, free);
    }
}

void ObjectRepair::release(Slot lost) {
    if (m_objects.isHeld(lost)) {
        return;
    }
    if (const Pool pool = poolOf(lost); std::ssize(m_lists.free(pool)) == capacityOf(pool)) {
        m_lists.setFree(pool, soundFreeSlots(pool));
    }
    m_objects.release(lost);
}

void ObjectRepair::mendActive(Slot slot) {
    std::vector<Slot> active = m_lists.active();
    active.push_back(slot);
    keepAtMost(active, slot, belongsOnActiveList(slot) ? 1 : 0);
    m_lists.setActive(active);
}

void ObjectRepair::dropAnimation(Slot slot) {
    std::vector<AnimationEntry> animations = m_lists.animations();
    std::erase_if(animations, [slot](const AnimationEntry& entry) { return entry.slot == slot; });
    m_lists.setAnimations(animations);
}

void ObjectRepair::dropTimer(Slot slot) {
    std::vector<Slot> timers = m_lists.timers();
    std::erase(timers, slot);
    m_lists.setTimers(timers);
}

void ObjectRepair::addTimer(Slot trigger) {
    m_objects.settle(trigger, m_objects.holderOf(trigger));
}

void ObjectRepair::mendMobileTile(Slot mobile) {
    const Cell cell = m_objects.cellOf(mobile);
    m_objects.poke(mobile, mobileBits::tileX, cell.x);
    m_objects.poke(mobile, mobileBits::tileY, cell.y);
}

void ObjectRepair::moveToMobileSlot(Slot critter, ObjectRecord fresh) {
    m_objects.requireSound(critter);
    const ObjectIndex::Entry entry = m_objects.index()[critter];
    const std::vector<Slot> referrers = m_objects.referrers(critter);
    std::copy_n(m_objects.record(critter).bytes.begin(), layout::staticSize, fresh.bytes.begin());
    const Slot mobile = m_objects.allocate(Pool::Mobile);
    m_objects.write(mobile, fresh);
    m_objects.setFollower(entry.holder, entry.previous, mobile);
    for (const Slot referrer : referrers) {
        m_objects.poke(referrer, objectBits::link, raw(mobile));
    }
    m_objects.release(critter);
    m_objects.settle(mobile, entry.holder);
}

void ObjectRepair::clearReference(Slot referrer) {
    m_objects.poke(referrer, objectBits::link, 0);
}

void ObjectRepair::disarm(Slot trap) {
    clearReference(trap);
    m_objects.poke(trap, objectBits::item, raw(itemOf(m_objects.edition(), TrapKind::Nothing)));
    m_objects.poke(trap, objectBits::isQuantity, 0);
}

void ObjectRepair::recountTriggers(Slot trap) {
    m_objects.poke(trap, objectBits::flags, std::min(m_objects.triggerCount(trap), ObjectTable::mostTriggersPerTrap));
}

} // namespace stygian::uw
