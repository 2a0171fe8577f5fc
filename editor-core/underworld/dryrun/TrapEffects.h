#pragma once

#include "editor-core/underworld/level/UwLevel.h"

// What traps do to a level. Each needs an open Transaction, and throws Refusal where the game would break.

namespace stygian::uw {

/// For change-terrain, change-from, oscillator, pit and bridge traps.
void runTerrainTrap(UwLevel& level, Slot trap, Cell target);
void runDoorTrap(UwLevel& level, Slot trap, Slot door);
void runCreateTrap(UwLevel& level, Slot trap, Cell target);
/// Returns false for an action that serves the story, which is not simulated.
bool runActionTrap(UwLevel& level, Slot trap, Cell target, int dialPosition);

} // namespace stygian::uw
