#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The filter by difficulty or by height, and the level's totals in the status bar.
void installTiers(Workbench& workbench);

} // namespace stygian
