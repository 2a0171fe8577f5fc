#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

void installPreferences(Workbench& workbench);
/// Makes every action rebindable, and gives it the user's keys. Call it once all features are in.
void bindEveryAction(Workbench& workbench);

} // namespace stygian
