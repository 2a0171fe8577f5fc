#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// Exporting LEV.ARK, and choosing where the game's art comes from.
void installUnderworld(Workbench& workbench);

} // namespace stygian
