#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// Lets the user find an action by its name, and triggers it.
void searchActions(Workbench& workbench);

} // namespace stygian
