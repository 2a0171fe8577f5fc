#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The pages "player", "inventory", "automap" and "schedules", and moving the player on the map.
void installSavegame(Workbench& workbench);

} // namespace stygian
