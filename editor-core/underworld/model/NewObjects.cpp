#include "editor-core/underworld/model/NewObjects.h"

#include "editor-core/underworld/art/GameArt.h"

#include <algorithm>

namespace stygian::uw {
namespace {

namespace bits = objectBits;

ObjectRecord centredRecord(ItemId item) {
    return ObjectRecord().set(bits::item, raw(item)).set(bits::x, 3).set(bits::y, 3);
}

ObjectRecord hiddenRecord(ItemId item) {
    return centredRecord(item).set(bits::doorDirection, 1).set(bits::invisible, 1);
}

ObjectRecord trapRecord(Edition edition, ItemId item) {
    ObjectRecord trap = hiddenRecord(item);
    constexpr int arrowItem = 0x12;
    constexpr int keepZ = 15 * layout::zPerStep;
    switch (trapKind(edition, item)) {
    case TrapKind::Damage:
        return trap.set(bits::quality, 3);
    case TrapKind::Arrow:
        return trap.set(bits::owner, arrowItem);
    case TrapKind::Door:
        return trap.set(bits::quality, raw(DoorAction::Toggle));
    case TrapKind::Ward:
        return trap.set(bits::quality, 63);
    case TrapKind::DeleteObject:
        return trap.set(bits::isQuantity, 1);
    case TrapKind::ChangeTerrain: // One tile, and every property at its "keep" value.
        return trap.set(bits::quality, 63)
            .set(bits::owner, 63)
            .set(bits::z, keepZ)
            .set(bits::heading, 7)
            .set(bits::x, 0)
            .set(bits::y, 0);
    case TrapKind::ChangeFrom:
    case TrapKind::ChangeTo:
        return trap.set(bits::quality, 63)
            .set(bits::owner, 10)
            .set(bits::z, 31)
            .set(bits::heading, 7)
            .set(bits::x, 1)
            .set(bits::y, 0);
    case TrapKind::Experience: // Zero is stored as 256.
        return trap.set(bits::quality, 32);
    case TrapKind::SetVariable:
        return trap.set(bits::z, 1).set(bits::x, 0).set(bits::y, 0);
    case TrapKind::CheckVariable: // By its sum, so that a single variable is compared whole.
        return trap.set(bits::z, 1).set(bits::x, edition == Edition::Uw1 ? 1 : 4).set(bits::y, 0);
    case TrapKind::Teleport:
    case TrapKind::Inventory:
    case TrapKind::Oscillator:
    case TrapKind::Pit:
        return trap.set(bits::x, 0).set(bits::y, 0);
    default:
        return trap;
    }
}

ObjectRecord triggerRecord(Edition edition, ItemId item) {
    ObjectRecord trigger =
        hiddenRecord(item).set(bits::isQuantity, 1).set(triggerBits::repeats, 1).set(triggerBits::byPlayer, 1);
    switch (triggerKind(edition, item)) {
    case TriggerKind::Pressure:
    case TriggerKind::Release: // Here y holds the plate's state and threshold.
        return trigger.set(bits::y, 0).set(triggerBits::byObjects, 1).set(triggerBits::byCritters, 1);
    case TriggerKind::Scheduled:
        return trigger.set(triggerBits::byObjects, 1);
    case TriggerKind::Timer: // Every four seconds.
        return trigger.set(bits::z, 15);
    default:
        return trigger;
    }
}

ObjectRecord critterRecord(Edition edition, ItemId item, const GameArt& art) {
    constexpr int mellow = 2;
    constexpr int noVerticalMotion = 16;
    constexpr int uw1Standing = 0x20;
    return centredRecord(item)
        .set(mobileBits::hitPoints, std::clamp(art.averageHitPoints(item), 1, 255))
        .set(mobileBits::goal, roamingGoal)
        .set(mobileBits::attitude, mellow)
        .set(mobileBits::updateInterval, 4)
        .set(mobileBits::verticalMotion, noVerticalMotion)
        .set(mobileBits::animation, edition == Edition::Uw1 ? uw1Standing : 0);
}

} // namespace

ObjectRecord newObject(Edition edition, ItemId item, const GameArt& art) {
    if (isCritter(item)) {
        return critterRecord(edition, item, art);
    }
    if (isTrapOrTrigger(item)) {
        return isTrap(item) ? trapRecord(edition, item) : triggerRecord(edition, item);
    }
    if (item == items::lock) {
        return newLock(0);
    }
    ObjectRecord record = centredRecord(isDoor(item) ? closedForm(item) : item).set(bits::quality, 40);
    if (isDoor(item)) {
        setDoorOpen(record, isOpenDoor(item));
    } else if (isAnimation(item)) {
        record.set(bits::isQuantity, 1)
            .set(bits::link, 1)
            .set(bits::owner, art.firstAnimationFrame(item) & bits::owner.maximum());
    } else if (item == items::writing || item == items::gravestone) {
        record.setProperty(0);
    } else if (item == items::spell) {
        record.setProperty(0).set(bits::flags, 12).set(bits::quality, 10);
    } else if (isPortable(item) && art.stacks(item)) {
        record.set(bits::isQuantity, 1).set(bits::link, 1);
    }
    return record;
}

ObjectRecord newTrap(Edition edition, TrapKind kind) {
    return trapRecord(edition, itemOf(edition, kind));
}

ObjectRecord newTrigger(Edition edition, TriggerKind kind) {
    return triggerRecord(edition, itemOf(edition, kind));
}

ObjectRecord newLock(int keyNumber) {
    return centredRecord(items::lock)
        .set(bits::invisible, 1)
        .set(bits::quality, 40)
        .set(bits::z, 5)
        .set(lockBits::isLocked, 1)
        .set(lockBits::survivesUnlocking, 1)
        .setProperty(keyNumber);
}

void setDoorOpen(ObjectRecord& door, bool open) {
    if (open == isOpenDoor(door.item())) {
        return;
    }
    const ItemId closed = closedForm(door.item());
    const int openFlags = closed == items::portcullis ? 12 : 13;
    const int z = door.get(bits::z) + (open ? openDoorRise : -openDoorRise);
    door.set(bits::item, raw(closed) + (open ? 8 : 0))
        .set(bits::flags, open ? openFlags : 0)
        .set(bits::z, std::clamp(z, 0, layout::highestZ));
}

} // namespace stygian::uw
