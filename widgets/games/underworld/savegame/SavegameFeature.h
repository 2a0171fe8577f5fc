#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"

namespace stygian {

/// The pages "player", "inventory", "automap" and "schedules", and moving the player on the map.
void installSavegame(UwWorkbench game);

} // namespace stygian
