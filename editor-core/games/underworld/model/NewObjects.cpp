#include "editor-core/games/underworld/model/NewObjects.h"

#include <algorithm>

namespace stygian::uw {
namespace {

namespace bits = objectBits;

ObjectRecord centredRecord(ItemId item) {
    return ObjectRecord().set(bits::item, raw(item)).set(bits::x, 3).set(bits::y, 3);
}

} // namespace

ObjectRecord plainObject(ItemId item) {
    return centredRecord(item).set(bits::quality, 40);
}

ObjectRecord hiddenObject(ItemId item) {
    return centredRecord(item).set(bits::doorDirection, 1).set(bits::invisible, 1);
}

ObjectRecord newTrigger(Edition edition, ItemId item) {
    ObjectRecord trigger =
        hiddenObject(item).set(bits::isQuantity, 1).set(triggerBits::repeats, 1).set(triggerBits::byPlayer, 1);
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

ObjectRecord newTrigger(Edition edition, TriggerKind kind) {
    return newTrigger(edition, itemOf(edition, kind));
}

ObjectRecord newLock(int keyNumber) {
    return plainObject(items::lock)
        .set(bits::invisible, 1)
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
