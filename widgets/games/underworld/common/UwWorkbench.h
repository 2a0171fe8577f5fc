#pragma once

#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/workbench/GameWorkbench.h"

namespace stygian {

using UwWorkbench = GameWorkbench<uw::UwProject, uw::UwLevel>;

} // namespace stygian
