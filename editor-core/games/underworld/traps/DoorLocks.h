#pragma once

#include "editor-core/games/underworld/model/ObjectTable.h"

#include <map>

namespace stygian::uw {

/// A door trap fits the door with its own lock each time it runs. This notes every door's lock before an edit, and
/// afterwards gives a changed lock to the traps that had a copy of the old one.
class DoorLocks {
public:
    explicit DoorLocks(ObjectTable& objects);
    void updateTraps();

private:
    ObjectTable& m_objects;
    std::map<Slot, std::optional<ObjectRecord>> m_locksByDoor;
};

/// Gives a door trap a copy of the door's lock, in place of its own.
void copyLockToTrap(ObjectTable& objects, Slot door, Slot trap);
/// Whether the door trap would take the door's lock off, or fit another.
bool changesLock(const ObjectTable& objects, Slot door, Slot trap);
/// Removes the further locks of a door or a trap that are just like its first.
void removeDuplicateLocks(ObjectTable& objects, Slot owner);

bool holdsLockedLock(const ObjectTable& objects, Slot owner);
/// Whether the player can open the portcullis by hand: now, or once one of these door traps has closed it.
bool opensByHand(const ObjectTable& objects, Slot portcullis, const std::vector<Slot>& doorTraps);
/// Locks it, and keeps those traps from taking the lock off. A new lock has no key and cannot be picked.
void lockPortcullis(ObjectTable& objects, Slot portcullis, const std::vector<Slot>& doorTraps);

} // namespace stygian::uw
