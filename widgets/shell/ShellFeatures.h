#pragma once

#include "widgets/shell/Workbench.h"

namespace stygian {

/// The style and the saved theme. Call it before the first widget is made.
void applyAppearance();

void installUndo(Workbench& workbench);
void installHistoryPanel(Workbench& workbench);
/// The status bar, and the notices above and over the map.
void installStatus(Workbench& workbench);
/// The theme and the layout.
void installAppearance(Workbench& workbench);
/// Action search and About.
void installHelp(Workbench& workbench);

} // namespace stygian
