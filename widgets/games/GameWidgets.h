#pragma once

#include "widgets/workbench/GameWorkbench.h"

namespace stygian {

/// Lets each game add what it has for this stage.
void installGames(Workbench& workbench, InstallStage stage);

} // namespace stygian
