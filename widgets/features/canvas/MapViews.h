#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// What the map shows: its modes, hidden kinds, the minimap, and the picture export.
void installMapViews(Workbench& workbench);

} // namespace stygian
