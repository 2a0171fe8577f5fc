#pragma once

#include "editor-core/games/underworld/model/ObjectRecord.h"

namespace stygian::uw {

/// A critter's goal when it has none in particular.
constexpr int roamingGoal = 8;

namespace triggerBits {
constexpr BitField byObjects = objectBits::flag(0);
constexpr BitField repeats = objectBits::flag(1);
constexpr BitField byPlayer = objectBits::flag(2);
constexpr BitField byCritters = objectBits::flag(3);
} // namespace triggerBits

/// Of UW2's pressure and release triggers.
namespace plateBits {
constexpr BitField isPressed{2, 10, 1};
constexpr BitField stepsTexture{2, 11, 1};
constexpr BitField needsMuchWeight{2, 12, 1};
} // namespace plateBits

namespace lockBits {
constexpr BitField isLocked = objectBits::flag(0);
constexpr BitField survivesUnlocking = objectBits::flag(1);
} // namespace lockBits

/// UW2 only.
namespace teleportBits {
constexpr BitField dropsPlayer{2, 13, 1};
constexpr BitField turnsPlayer{2, 14, 1};
constexpr BitField losesMap{2, 15, 1};
} // namespace teleportBits

/// An open door stands this much higher than a closed one.
constexpr int openDoorRise = 24;

// Records with all that the game needs of a new object, apart from its place.

ObjectRecord plainObject(ItemId item);
/// What traps and triggers start from.
ObjectRecord hiddenObject(ItemId item);
/// The player fires it, and it repeats.
ObjectRecord newTrigger(Edition edition, ItemId item);
ObjectRecord newTrigger(Edition edition, TriggerKind kind);
ObjectRecord newLock(int keyNumber);

/// Changes id, height and flags together, as the game does.
void setDoorOpen(ObjectRecord& door, bool open);

} // namespace stygian::uw
