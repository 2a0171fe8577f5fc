#pragma once

#include "widgets/shell/Workbench.h"

namespace stygian {

/// Starts the game in DOSBox, on a throw-away copy with the unsaved edits.
void installPlay(Workbench& workbench);

} // namespace stygian
