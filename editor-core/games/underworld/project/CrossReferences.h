#pragma once

#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/games/underworld/traps/References.h"

// What refers to what, over the whole game.

namespace stygian::uw {

struct ObjectRef {
    UwLevel* level;
    Slot slot;
};

struct KeyGroup {
    std::vector<ObjectRef> keys;
    /// The doors and containers that have such a lock, and the door traps that fit one.
    std::vector<ObjectRef> locked;
};

/// By key number. Number 0 is for locks that no key fits.
std::map<int, KeyGroup> keysAndLocks(UwProject& project);

/// The traps that set or test each variable.
std::map<Variable, std::vector<ObjectRef>> variableUses(UwProject& project);

/// What an object holds, opens and leads to, and what uses it.
std::vector<Relation> relationsOf(const UwLevel& level, Slot slot);

} // namespace stygian::uw
