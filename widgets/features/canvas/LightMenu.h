#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// Offers the game's strengths of light in the View menu, while the 3D view is dimmed by them.
void addLightMenu(Workbench& workbench);

} // namespace stygian
