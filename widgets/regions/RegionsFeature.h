#pragma once

#include "widgets/shell/Workbench.h"

namespace stygian {

/// The clipboard, flipping and rotating, and the stamps.
void installRegions(Workbench& workbench);
void installStamps(Workbench& workbench);

} // namespace stygian
