#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"

namespace stygian {

/// The page "text".
void installText(UwWorkbench game);

} // namespace stygian
