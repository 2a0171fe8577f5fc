#pragma once

#include "editor-core/document/Orientation.h"
#include "editor-core/games/underworld/project/UwLevel.h"

namespace stygian::uw {

/// Turns an object's own place within its tile, and its heading.
void reorient(Edition edition, ObjectRecord& record, Orientation orientation);
/// Turns the way that a teleport makes the player face, if it does.
void turnArrival(Edition edition, ObjectRecord& trap, Orientation orientation);

/// For traps whose target tiles have been moved and turned: turns what they do there. Returns what the user should be
/// told. Throws Refusal if an area would leave the map.
QStringList turnTraps(UwLevel& level, Orientation orientation, const std::function<bool(Slot)>& isChosen);

} // namespace stygian::uw
