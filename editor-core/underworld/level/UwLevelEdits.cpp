#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"
#include "editor-core/underworld/level/CrossReferences.h"
#include "editor-core/underworld/level/UwProject.h"
#include "editor-core/underworld/model/Enchantment.h"
#include "editor-core/underworld/model/NewObjects.h"
#include "editor-core/underworld/model/ObjectClip.h"
#include "editor-core/underworld/savegame/Carrying.h"

namespace stygian::uw {

void UwLevel::editObjects(const std::function<void()>& edit) {
    DoorLocks locks(m_objects);
    edit();
    locks.updateTraps();
}

ThingId UwLevel::addThing(KindId kind, const Spot& spot) {
    const auto item = static_cast<ItemId>(kind);
    if (raw(kind) < 0 || raw(kind) >= items::count || item == items::adventurer || item == items::movingDoor) {
        throw Refusal(Tr::tr("Item %1 is not something that can be placed.").arg(raw(kind)));
    }
    return thingOf(isInventory() ? addToPlace(*this, item, Cell::containing(spot.position))
                                 : placement().add(newObject(edition(), item, art()), spot));
}

void UwLevel::moveThing(ThingId id, const Spot& spot) {
    if (isInventory()) {
        moveToPlace(*this, slotOf(id), Cell::containing(spot.position));
        return;
    }
    editObjects([&] { placement().move(slotOf(id), spot); });
}

void UwLevel::turnThing(ThingId id, int steps) {
    const ObjectRecord record = m_objects.record(slotOf(id));
    if (hasHeading(edition(), record.item())) {
        const bool isSquare = isDoor(record.item()) || hangsOnWall(record.item()) || record.item() == items::bridge;
        const Heading from = isSquare ? static_cast<Heading>(raw(record.heading()) & 6) : record.heading();
        placement().face(slotOf(id), turned(from, isSquare ? 2 * steps : steps));
    }
}

void UwLevel::putInside(ThingId id, ThingId holder) {
    const ItemId item = m_objects.item(slotOf(id));
    const ItemId outer = m_objects.item(slotOf(holder));
    if (isTrigger(item) || isTrap(outer)) {
        wiring().connect(slotOf(holder), slotOf(id));
        return;
    }
    const bool fits = item == items::lock ? isLockable(outer) || isContainer(outer)
                      : isPortable(item)  ? isContainer(outer) || isCritter(outer)
                                          : (item == items::spell || isTrap(item)) && !isTrigger(outer);
    if (!fits) {
        throw Refusal(Tr::tr("The %1 cannot go inside the %2.").arg(nameOf(id), nameOf(holder)));
    }
    editObjects([&] {
        freeLinkOfEnchantment(m_objects, slotOf(holder));
        m_objects.move(slotOf(id), Holder::inside(slotOf(holder)));
    });
}

std::vector<ThingId> UwLevel::duplicateThings(const std::vector<ThingId>& ids, Cell offset) {
    std::vector<Slot> originals(ids.size());
    std::ranges::transform(ids, originals.begin(), slotOf);
    // A step has no place beside its fellow, so its copy lies on the tile.
    const auto destination = [this](const CopiedObject& object) {
        const bool staysInside = !object.holder.isTile() && !isTrap(m_objects.item(object.holder.owner));
        return staysInside ? object.holder : Holder::tile(object.holder.cell);
    };
    const PastedObjects pasted = pasteObjects(m_objects, copyObjects(m_objects, originals),
                                              {destination, [](Cell) { return std::nullopt; }, true});
    std::vector<ThingId> copies;
    for (const Slot original : originals) {
        if (const auto copy = pasted.copies.find(original);
            copy != pasted.copies.end() && m_objects.isHeld(copy->second)) {
            copies.push_back(thingOf(copy->second));
        }
    }
    for (const ThingId copy : copies) {
        if (isInventory() && !hasPlace(*this, slotOf(copy))) {
            stow(*this, slotOf(copy));
        } else if (!thing(copy)->holder) {
            placement().moveAlone(slotOf(copy), {thing(copy)->spot() + offset.corner()});
        }
    }
    return copies;
}

void UwLevel::removeThing(ThingId id) {
    editObjects([&] { m_objects.remove(slotOf(id)); });
}

void UwLevel::fitKeyTo(Slot key, Slot locked) {
    editObjects([&] {
        const Slot existing = m_objects.findInside(locked, items::lock);
        const Slot lock = existing != Slot::None ? existing : m_objects.add(newLock(0), Holder::inside(locked), 0);
        const int ofLock = m_objects.record(lock).property().value_or(0);
        if (m_objects.get(key, objectBits::owner) == 0) {
            m_objects.set(key, objectBits::owner,
                          ofLock > 0 && ofLock <= objectBits::owner.maximum() ? ofLock : unusedKeyNumber(m_project));
        }
        m_objects.update(
            lock, m_objects.record(lock).setProperty(m_objects.get(key, objectBits::owner)).set(lockBits::isLocked, 1));
    });
}

ThingId UwLevel::link(const LinkEnd& from, const LinkEnd& to) {
    const Slot target = to.thing ? slotOf(*to.thing) : traps().doorOn(to.cell);
    if (isInventory()) {
        throw Refusal(Tr::tr("What the player carries cannot be linked. Link it on a level."));
    }
    if (!from.thing && target != Slot::None) {
        return thingOf(wiring().connect(from.cell, target));
    }
    const Slot source = slotOf(from.thing.value_or(ThingId{}));
    if (target != Slot::None && isKey(m_objects.item(source)) && isLockable(m_objects.item(target))) {
        fitKeyTo(source, target);
        return thingOf(source);
    }
    if (target != Slot::None) {
        return thingOf(wiring().connect(source, target));
    }
    if (!from.thing || m_objects.trapKindOf(source) != TrapKind::Teleport) {
        throw Refusal(Tr::tr("A link must end on a door or a trap."));
    }
    m_objects.update(source, m_objects.record(source).setNamedTile(to.cell).set(objectBits::z, 0));
    return thingOf(source);
}

} // namespace stygian::uw
