#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

void installObjects(Workbench& workbench);

} // namespace stygian
