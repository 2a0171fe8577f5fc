#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/Enchantment.h"
#include "editor-core/games/underworld/model/ObjectClip.h"
#include "editor-core/games/underworld/project/Carrying.h"
#include "editor-core/games/underworld/project/GameNumbers.h"
#include "editor-core/games/underworld/project/NewItems.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/games/underworld/traps/DoorLocks.h"
#include "editor-core/games/underworld/traps/References.h"
#include "editor-core/io/Tr.h"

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

Duplicates UwLevel::duplicateThings(const std::vector<ThingId>& ids, Cell offset) {
    std::vector<Slot> originals(ids.size());
    std::ranges::transform(ids, originals.begin(), slotOf);
    // A step has no place beside its fellow, so its copy lies on the tile.
    const auto destination = [this](const CopiedObject& object) {
        const bool staysInside = !object.holder.isTile() && !isTrap(m_objects.item(object.holder.owner));
        return staysInside ? object.holder : Holder::tile(object.holder.cell);
    };
    ObjectClip clip = copyObjects(m_objects, originals);
    const QStringList notes = giveOwnNumbers(m_project, clip, numbersSharedWithOthers(*this, clip));
    const PastedObjects pasted = pasteObjects(m_objects, clip, {destination, [](Cell) { return std::nullopt; }, true});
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
    return {copies, notes};
}

void UwLevel::removeThing(ThingId id) {
    editObjects([&] { m_objects.remove(slotOf(id)); });
}

void UwLevel::fitKeyTo(Slot key, UwLevel& level, Slot locked) {
    ObjectTable& others = level.objects();
    level.editObjects([&] {
        const Slot existing = others.findInside(locked, items::lock);
        const Slot lock = existing != Slot::None ? existing : others.add(newLock(0), Holder::inside(locked), 0);
        const int ofLock = others.record(lock).property().value_or(0);
        if (m_objects.get(key, objectBits::owner) == 0) {
            m_objects.set(key, objectBits::owner,
                          ofLock > 0 && ofLock <= objectBits::owner.maximum() ? ofLock : unusedKeyNumber(m_project));
        }
        others.update(
            lock, others.record(lock).setProperty(m_objects.get(key, objectBits::owner)).set(lockBits::isLocked, 1));
    });
}

bool UwLevel::linksAcrossLevels(ThingId id) const {
    return isKey(m_objects.item(slotOf(id))) || descriptorOf(m_objects, slotOf(id)).has(Role::Destination);
}

ThingId UwLevel::link(const LinkEnd& from, const LinkEnd& to) {
    UwLevel* other = to.level ? m_project.level(*to.level) : this;
    if (other == nullptr || other->isInventory()) {
        throw Refusal(Tr::tr("What the player carries cannot be linked. Link it on a level."));
    }
    const Slot source = slotOf(from.thing.value_or(ThingId{}));
    const Slot target = to.thing ? slotOf(*to.thing) : other->traps().doorOn(to.cell);
    if (from.thing && target != Slot::None && isKey(m_objects.item(source)) &&
        isLockable(other->m_objects.item(target))) {
        fitKeyTo(source, *other, target);
        return thingOf(source);
    }
    if (other == this && target != Slot::None) {
        return thingOf(from.thing ? wiring().connect(source, target) : wiring().connect(from.cell, target));
    }
    if (!from.thing || !descriptorOf(m_objects, source).has(Role::Destination)) {
        throw Refusal(other == this ? Tr::tr("A link must end on a door or a trap.")
                                    : Tr::tr("A link to another level leads from a key to a door or a chest, or from a "
                                             "teleport to a tile."));
    }
    ObjectRecord teleport = m_objects.record(source);
    setDestination(edition(), teleport, {other->id(), to.cell}, m_id);
    m_objects.update(source, teleport);
    return thingOf(source);
}

} // namespace stygian::uw
