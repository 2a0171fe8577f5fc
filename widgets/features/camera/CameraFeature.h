#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// What the window adds to the 3D pane: walking, the focus on the selection, and drops.
void installCamera(Workbench& workbench);

} // namespace stygian
