#include "editor-core/games/underworld/project/NewItems.h"

#include "editor-core/games/underworld/graphics/GameArt.h"
#include "editor-core/games/underworld/traps/TrapDescriptor.h"

#include <algorithm>

namespace stygian::uw {
namespace {

namespace bits = objectBits;

ObjectRecord critterRecord(Edition edition, ItemId item, const GameArt& art) {
    constexpr int mellow = 2;
    constexpr int noVerticalMotion = 16;
    constexpr int uw1Standing = 0x20;
    return plainObject(item)
        .set(bits::quality, 0)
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
        return isTrap(item) ? newTrap(edition, item) : newTrigger(edition, item);
    }
    if (item == items::lock) {
        return newLock(0);
    }
    ObjectRecord record = plainObject(isDoor(item) ? closedForm(item) : item);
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

} // namespace stygian::uw
