#pragma once

#include "editor-core/underworld/model/ObjectRecord.h"

namespace stygian::uw {

class GameArt;

/// A critter's goal when it has none in particular.
constexpr int roamingGoal = 8;

namespace triggerBits {
constexpr BitField byObjects = objectBits::flag(0);
constexpr BitField repeats = objectBits::flag(1);
constexpr BitField byPlayer = objectBits::flag(2);
constexpr BitField byCritters = objectBits::flag(3);
} // namespace triggerBits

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

/// A door trap's quality.
enum class DoorAction : std::uint8_t { Leave, Open, Close, Toggle };

/// An open door stands this much higher than a closed one.
constexpr int openDoorRise = 24;

// Records with all that the game needs of a new object, apart from its place.

ObjectRecord newObject(Edition edition, ItemId item, const GameArt& art);
/// Its settings do no harm until the user changes them.
ObjectRecord newTrap(Edition edition, TrapKind kind);
/// The player fires it, and it repeats.
ObjectRecord newTrigger(Edition edition, TriggerKind kind);
ObjectRecord newLock(int keyNumber);

/// Changes id, height and flags together, as the game does.
void setDoorOpen(ObjectRecord& door, bool open);

} // namespace stygian::uw
