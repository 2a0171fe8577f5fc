#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The page "text".
void installText(Workbench& workbench);

} // namespace stygian
