#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The Problems panel, its count in the status bar, and the question before new errors are written.
void installProblems(Workbench& workbench);

} // namespace stygian
