#pragma once

#include "widgets/workbench/GameWorkbench.h"

namespace stygian {

/// All that the window has for Ultima Underworld 1 and 2 alone.
void installUnderworld(Workbench& workbench, InstallStage stage);

} // namespace stygian
