#pragma once

#include "widgets/shell/Workbench.h"

namespace stygian {

/// Add, duplicate, clear and import, in the Level menu. Returns the actions.
QList<QAction*> addLevelCommands(Workbench& workbench);

} // namespace stygian
