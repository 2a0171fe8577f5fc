#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/model/ObjectTable.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

bool differsIn(BitField field, const ObjectRecord& a, const ObjectRecord& b) {
    return a.get(field) != b.get(field);
}

/// A missile or a thrown item also keeps its place in the engine's own units.
void setExactPlace(ObjectRecord& record) {
    const Cell cell = record.mobileTile();
    record.set(mobileBits::exactX, cell.x * 256 + record.get(objectBits::x) * 32 + 16)
        .set(mobileBits::exactY, cell.y * 256 + record.get(objectBits::y) * 32 + 16)
        .set(mobileBits::exactZ, record.get(objectBits::z) * 8);
}

} // namespace

Slot ObjectTable::add(ObjectRecord record, Holder holder, std::optional<std::size_t> position, Pool pool) {
    if (!holder.isTile()) {
        requireSound(holder.owner);
    }
    if (!record.has(objectBits::isQuantity) || record.reference() != Slot::None) {
        record.set(objectBits::link, 0);
    }
    if (isTrap(record.item())) {
        record.set(objectBits::flags, 0);
    } else if (isTrigger(record.item())) {
        record.set(objectBits::isQuantity, 1).set(objectBits::link, 0);
    }
    const Slot slot = allocate(isCritter(record.item()) ? Pool::Mobile : pool);
    write(slot, record);
    attach(slot, holder, position);
    if (isAnimation(record.item())) {
        auto animations = m_lists.animations();
        animations.push_back({slot, cellOf(slot)});
        m_lists.setAnimations(animations);
    }
    settle(slot, holderOf(slot));
    return slot;
}

void ObjectTable::move(Slot slot, Holder holder, std::optional<std::size_t> position) {
    requireSound(slot);
    const ObjectIndex::Entry from = index()[slot];
    const bool staysInList = from.holder.owner == holder.owner && (!holder.isTile() || from.holder.cell == holder.cell);
    if (staysInList && !position) {
        return;
    }
    if (!holder.isTile()) {
        requireSound(holder.owner);
        if (index().isWithin(holder.owner, slot)) {
            throw Refusal(Tr::tr("An object cannot go inside itself."));
        }
    }
    detach(slot);
    attach(slot, holder, position);
    if (staysInList) {
        return;
    }
    for (const Slot moved : withContents(slot)) {
        settle(moved, holderOf(moved));
        followMove(moved, from.holder.cell, holderOf(moved));
    }
    keepSecondOutcomeInPlace(from.holder.owner, from.previous == Slot::None);
}

void ObjectTable::remove(Slot slot) {
    requireSound(slot);
    const std::vector<Slot> removed = withContents(slot);
    for (const Slot part : removed) {
        requireSound(part);
    }
    for (const Slot part : removed) {
        if (isTrigger(item(part))) {
            link(part, Slot::None);
        }
    }
    const ObjectIndex::Entry from = index()[slot];
    detach(slot);
    for (const Slot part : removed) {
        release(part);
    }
    // Cut every reference before any slot is used again.
    std::vector<Slot> idleTriggers;
    for (const Slot part : removed) {
        for (const Slot referrer : referrers(part)) {
            ObjectRecord idle = record(referrer).set(objectBits::link, 0);
            if (isTrigger(idle.item())) {
                idleTriggers.push_back(referrer);
            } else {
                idle.set(objectBits::item, raw(itemOf(m_edition, TrapKind::Nothing))).set(objectBits::isQuantity, 0);
            }
            write(referrer, idle);
        }
    }
    forgetTargets(removed);
    keepSecondOutcomeInPlace(from.holder.owner, from.previous == Slot::None);
    for (const Slot trigger : idleTriggers) {
        remove(trigger);
    }
}

void ObjectTable::link(Slot referrer, Slot target) {
    requireSound(referrer);
    ObjectRecord source = record(referrer);
    const bool isFromTrigger = isTrigger(source.item());
    const TrapKind kind = trapKindOf(referrer);
    if (!isFromTrigger && kind != TrapKind::DeleteObject && kind != TrapKind::Action) {
        throw Refusal(Tr::tr("Only a trigger, a delete-object trap or an action trap can point at another object."));
    }
    if (source.firstOwned() != Slot::None) {
        throw Refusal(Tr::tr("This trap has a next step, so it cannot also point at an object."));
    }
    const Slot former = source.reference();
    if (target != Slot::None) {
        requireSound(target);
        if (isFromTrigger && !isTrap(item(target))) {
            throw Refusal(Tr::tr("A trigger can only set off a trap."));
        }
        if (kind == TrapKind::DeleteObject && !holderOf(target).isTile()) {
            throw Refusal(Tr::tr("A delete-object trap can only remove what lies directly on a tile."));
        }
        if (kind != TrapKind::Action) {
            source.setNamedTile(cellOf(target));
        }
    }
    write(referrer, source.set(objectBits::isQuantity, 1).set(objectBits::link, raw(target)));

    for (const Slot trap : {former, target}) {
        if (isFromTrigger && isHeld(trap) && isTrap(item(trap))) {
            const int count = triggerCount(trap);
            if (trap == target && count > mostTriggersPerTrap) {
                throw Refusal(Tr::tr("A trap can have %1 triggers at most.").arg(mostTriggersPerTrap));
            }
            poke(trap, objectBits::flags, std::min(count, mostTriggersPerTrap));
        }
    }
}

void ObjectTable::checkUpdate(Slot slot, const ObjectRecord& old, const ObjectRecord& record) const {
    if (!isHeld(slot)) {
        throw Refusal(Tr::tr("That object no longer exists."));
    }
    if (!isSameFamily(m_edition, old.item(), record.item())) {
        throw Refusal(Tr::tr("An object cannot become one of so different a kind. Delete it and place the other."));
    }
    if (old.next() != record.next() || (layout::isMobile(slot) && old.mobileTile() != record.mobileTile())) {
        throw Refusal(Tr::tr("Move the object to change where it lies."));
    }
    if (old.firstOwned() != record.firstOwned()) {
        throw Refusal(Tr::tr("This link leads to the object's contents. Move objects in or out to change it."));
    }
    const bool mustRefer = isTrigger(old.item()) || trapKindOf(slot) == TrapKind::DeleteObject;
    if (old.reference() != record.reference() ||
        (mustRefer && (differsIn(objectBits::isQuantity, old, record) || old.link() != record.link()))) {
        throw Refusal(Tr::tr("This link points at another object. Use the link tool to change it."));
    }
    if (isTrap(old.item()) && differsIn(objectBits::flags, old, record) &&
        record.get(objectBits::flags) < triggerCount(slot)) {
        throw Refusal(Tr::tr("A trap's flags count its triggers, and cannot be lower than that."));
    }
}

void ObjectTable::update(Slot slot, const ObjectRecord& record) {
    const ObjectRecord old = this->record(slot);
    checkUpdate(slot, old, record);
    ObjectRecord updated = record;
    const bool shifts = differsIn(objectBits::x, old, record) || differsIn(objectBits::y, old, record) ||
                        differsIn(objectBits::z, old, record);
    if (shifts && layout::isMobile(slot) && !isCritter(record.item())) {
        setExactPlace(updated);
    }
    write(slot, updated);
    if (old.item() != record.item()) {
        settle(slot, holderOf(slot));
    }
}

void ObjectTable::overwrite(Slot slot, const ObjectRecord& record) {
    update(slot, record);
    write(slot, record);
}

void ObjectTable::useNext(Slot slot) {
    if (std::vector<Slot> free = m_lists.free(poolOf(slot)); std::erase(free, slot) == 1) {
        free.push_back(slot);
        m_lists.setFree(poolOf(slot), free);
    }
}

/// Makes the object's own idea of its place, and the lists, agree with where it now is.
void ObjectTable::settle(Slot slot, Holder holder) {
    const auto setMembership = [slot](std::vector<Slot>& list, bool belongs) {
        if (!belongs) {
            return std::erase(list, slot) > 0;
        }
        const bool isMissing = std::ranges::find(list, slot) == list.end();
        if (isMissing) {
            list.push_back(slot);
        }
        return isMissing;
    };
    if (layout::isMobile(slot)) {
        ObjectRecord mobile = record(slot);
        if (mobile.mobileTile() != holder.cell) {
            mobile.set(mobileBits::tileX, holder.cell.x).set(mobileBits::tileY, holder.cell.y);
            if (!isCritter(mobile.item())) {
                setExactPlace(mobile);
            }
            write(slot, mobile);
        }
        if (auto active = m_lists.active(); setMembership(active, holder.isTile())) {
            m_lists.setActive(active);
        }
    }
    if (auto timers = m_lists.timers(); setMembership(timers, triggerKindOf(slot) == TriggerKind::Timer)) {
        m_lists.setTimers(timers);
    }
    auto animations = m_lists.animations();
    if (const auto entry = std::ranges::find(animations, slot, &AnimationEntry::slot); entry != animations.end()) {
        entry->cell = holder.cell;
        m_lists.setAnimations(animations);
    }
}

/// Keeps the tiles that others name for a moved object true.
void ObjectTable::followMove(Slot moved, Cell from, Holder to) {
    for (const Slot referrer : referrers(moved)) {
        ObjectRecord source = record(referrer);
        const bool deletesIt = trapKindOf(referrer) == TrapKind::DeleteObject;
        if (deletesIt && !to.isTile()) {
            throw Refusal(Tr::tr("The trap at %1 deletes this object, so it must lie directly on a tile.")
                              .arg(cellOf(referrer).text()));
        }
        // A trigger that aimed elsewhere on purpose keeps its aim.
        if (deletesIt || (isTrigger(source.item()) && source.namedTile() == from)) {
            write(referrer, source.setNamedTile(to.cell));
        }
    }
}

/// A condition tells its outcomes apart by their order, so the first one leaves a trap without effect in its place.
void ObjectTable::keepSecondOutcomeInPlace(Slot owner, bool firstOutcomeLeft) {
    if (firstOutcomeLeft && owner != Slot::None && isCondition(trapKindOf(owner)) && !contents(owner).empty()) {
        add(hiddenObject(itemOf(m_edition, TrapKind::Nothing)), Holder::inside(owner), 0);
    }
}

void ObjectTable::forgetTargets(const std::vector<Slot>& removed) {
    const auto isGone = [&](int slot) { return std::ranges::find(removed, static_cast<Slot>(slot)) != removed.end(); };
    for (const Slot slot : std::vector(index().held())) {
        if (!layout::isMobile(slot) || !isCritter(item(slot))) {
            continue;
        }
        if (isGone(get(slot, mobileBits::goalTarget))) {
            poke(slot, mobileBits::goalTarget, 0);
            poke(slot, mobileBits::goal, roamingGoal);
        }
        if (isGone(get(slot, mobileBits::lastAttacker))) {
            poke(slot, mobileBits::lastAttacker, 0);
        }
    }
}

} // namespace stygian::uw
