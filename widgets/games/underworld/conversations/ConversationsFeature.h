#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"

namespace stygian {

/// The pages "conversations" and "globals", and the commands for a selected critter.
void installConversations(UwWorkbench game);

} // namespace stygian
