#include "editor-core/games/underworld/traps/DoorLocks.h"

#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/traps/TrapGraph.h"
#include "editor-core/games/underworld/traps/TrapSettings.h"

#include <algorithm>

namespace stygian::uw {
namespace {

std::optional<ObjectRecord> lockIn(const ObjectTable& objects, Slot owner) {
    const Slot lock = objects.findInside(owner, items::lock);
    return lock == Slot::None ? std::nullopt : std::optional(objects.record(lock).set(objectBits::next, 0));
}

/// Whether two locks behave alike, wherever they lie.
bool isSameLock(const std::optional<ObjectRecord>& a, const std::optional<ObjectRecord>& b) {
    if (!a || !b) {
        return a.has_value() == b.has_value();
    }
    return a->link() == b->link() && a->get(objectBits::flags) == b->get(objectBits::flags) &&
           a->get(objectBits::z) == b->get(objectBits::z);
}

bool closesUnlocked(const ObjectTable& objects, Slot door, Slot trap) {
    const ObjectRecord record = objects.record(trap);
    return doorActionOf(record) >= DoorAction::Close &&
           !holdsLockedLock(objects, replacesLock(objects.edition(), record) ? trap : door);
}

} // namespace

DoorLocks::DoorLocks(ObjectTable& objects) : m_objects(objects) {
    for (const Slot slot : objects.index().held()) {
        if (isDoor(objects.item(slot))) {
            m_locksByDoor[slot] = lockIn(objects, slot);
        }
    }
}

void DoorLocks::updateTraps() {
    const TrapGraph graph(m_objects);
    for (const auto& [door, former] : m_locksByDoor) {
        if (!m_objects.isHeld(door) || !isDoor(m_objects.item(door)) || isSameLock(former, lockIn(m_objects, door))) {
            continue;
        }
        for (const Slot trap : std::vector(m_objects.index().held())) {
            if (m_objects.isHeld(trap) && graph.doorOf(trap) == door && isSameLock(former, lockIn(m_objects, trap))) {
                copyLockToTrap(m_objects, door, trap);
            }
        }
    }
}

void copyLockToTrap(ObjectTable& objects, Slot door, Slot trap) {
    const std::optional<ObjectRecord> lock = lockIn(objects, door);
    const Slot old = objects.findInside(trap, items::lock);
    if (old != Slot::None) {
        objects.remove(old);
    }
    // In UW2 a door trap can leave the lock alone and go on. One that has a next step stays that way, and the
    // keyless lock of a portcullis never needs to be fitted again.
    const bool isKeyless = isPortcullis(objects.item(door)) && lock && lock->property().value_or(0) == 0;
    if (objects.edition() == Edition::Uw2 &&
        (!objects.contents(trap).empty() || (isKeyless && !replacesLock(Edition::Uw2, objects.record(trap))))) {
        return;
    }
    if (lock) {
        objects.add(*lock, Holder::inside(trap), 0);
    }
    if (objects.edition() == Edition::Uw2) {
        objects.set(trap, objectBits::owner, lock ? 1 : 0);
    }
}

bool changesLock(const ObjectTable& objects, Slot door, Slot trap) {
    return replacesLock(objects.edition(), objects.record(trap)) &&
           !isSameLock(lockIn(objects, door), lockIn(objects, trap));
}

void removeDuplicateLocks(ObjectTable& objects, Slot owner) {
    const Slot first = objects.findInside(owner, items::lock);
    for (const Slot slot : std::vector(objects.contents(owner))) {
        if (slot != first && objects.item(slot) == items::lock &&
            isSameLock(objects.record(first), objects.record(slot))) {
            objects.remove(slot);
        }
    }
}

bool holdsLockedLock(const ObjectTable& objects, Slot owner) {
    const std::optional<ObjectRecord> lock = lockIn(objects, owner);
    return lock && lock->has(lockBits::isLocked);
}

bool opensByHand(const ObjectTable& objects, Slot portcullis, const std::vector<Slot>& doorTraps) {
    return (!isOpenDoor(objects.item(portcullis)) && !holdsLockedLock(objects, portcullis)) ||
           std::ranges::any_of(doorTraps, [&](Slot trap) { return closesUnlocked(objects, portcullis, trap); });
}

void lockPortcullis(ObjectTable& objects, Slot portcullis, const std::vector<Slot>& doorTraps) {
    constexpr int cannotBePicked = 15;
    if (const Slot lock = objects.findInside(portcullis, items::lock); lock != Slot::None) {
        objects.set(lock, lockBits::isLocked, 1);
    } else {
        objects.add(newLock(0).set(objectBits::z, cannotBePicked), Holder::inside(portcullis), 0);
    }
    for (const Slot trap : doorTraps) {
        const ObjectRecord record = objects.record(trap);
        if (replacesLock(objects.edition(), record) && doorActionOf(record) != DoorAction::Leave &&
            !holdsLockedLock(objects, trap)) {
            copyLockToTrap(objects, portcullis, trap);
        }
    }
}

} // namespace stygian::uw
