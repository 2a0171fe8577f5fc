#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

void installLevels(Workbench& workbench);
/// To its context menu.
void addToLevelList(Workbench& workbench, QAction* action);

} // namespace stygian
