#pragma once

#include "widgets/shell/Workbench.h"

namespace stygian {

void installLevels(Workbench& workbench);

} // namespace stygian
