#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The page "tables", and the inspector's links to it. It comes after the inspector.
void installTables(Workbench& workbench);

} // namespace stygian
