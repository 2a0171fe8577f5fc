#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The canvas and the 3D pane. Actions with keys of their own need them, so they come first.
void installMapPanes(Workbench& workbench);
/// Zoom, what is shown, and going to a tile.
void installViewActions(Workbench& workbench);

} // namespace stygian
