#pragma once

#include "widgets/shell/Workbench.h"

namespace stygian {

void installObjects(Workbench& workbench);

} // namespace stygian
