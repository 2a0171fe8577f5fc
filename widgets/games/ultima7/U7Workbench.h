#pragma once

#include "editor-core/games/ultima7/project/U7Project.h"
#include "widgets/workbench/GameWorkbench.h"

namespace stygian {

using U7Workbench = GameWorkbench<u7::U7Project, u7::U7Level>;

} // namespace stygian
