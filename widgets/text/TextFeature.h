#pragma once

#include "widgets/shell/Workbench.h"

namespace stygian {

/// The page "text".
void installText(Workbench& workbench);

} // namespace stygian
