#pragma once

#include "widgets/workbench/GameWorkbench.h"

namespace stygian {

/// What only Ultima VII has: shared chunks, the uses of a shape, and the table of shapes.
void installUltima7(Workbench& workbench, InstallStage stage);

} // namespace stygian
