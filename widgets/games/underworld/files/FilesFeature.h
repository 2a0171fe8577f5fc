#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"

namespace stygian {

/// Exporting LEV.ARK, and choosing where the game's art comes from.
void installUnderworldFiles(UwWorkbench game);

} // namespace stygian
