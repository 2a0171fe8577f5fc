#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The commands for the maps of Wolfenstein 3D. It comes after the level list.
void installWolfenstein(Workbench& workbench);

} // namespace stygian
