#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"

namespace stygian {

/// The page "tables", and the inspector's links to it. It comes after the inspector.
void installTables(UwWorkbench game);

} // namespace stygian
