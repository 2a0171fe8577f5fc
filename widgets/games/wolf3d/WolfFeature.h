#pragma once

#include "widgets/workbench/GameWorkbench.h"

namespace stygian {

/// The commands for the maps of Wolfenstein 3D. It comes after the level list.
void installWolfenstein(Workbench& workbench, InstallStage stage);

} // namespace stygian
