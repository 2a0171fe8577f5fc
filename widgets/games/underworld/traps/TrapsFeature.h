#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

void installTraps(Workbench& workbench);

} // namespace stygian
