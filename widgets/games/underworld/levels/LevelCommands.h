#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"

namespace stygian {

/// Add, duplicate, clear and import, in the Level menu and the list of levels.
void installLevelCommands(UwWorkbench game);

} // namespace stygian
