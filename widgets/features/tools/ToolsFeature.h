#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The tools, the brush bar, and the commands that act on the selection.
void installTools(Workbench& workbench);

} // namespace stygian
