#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"

namespace stygian {

void installTraps(UwWorkbench game);

} // namespace stygian
