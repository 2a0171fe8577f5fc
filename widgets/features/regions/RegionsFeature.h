#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The clipboard, flipping and rotating, and the stamps.
void installRegions(Workbench& workbench);
void installStamps(Workbench& workbench);

} // namespace stygian
