#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

void installLevels(Workbench& workbench);

} // namespace stygian
