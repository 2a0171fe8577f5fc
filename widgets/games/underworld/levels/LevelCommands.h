#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// Add, duplicate, clear and import, in the Level menu. Returns the actions.
QList<QAction*> addLevelCommands(Workbench& workbench);

} // namespace stygian
