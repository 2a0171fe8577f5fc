#pragma once

#include "widgets/shell/Workbench.h"

namespace stygian {

void installTraps(Workbench& workbench);

} // namespace stygian
