#pragma once

#include "widgets/workbench/Workbench.h"

namespace stygian {

/// The style and the saved theme. Call it before the first widget is made.
void applyAppearance();

void installUndo(Workbench& workbench);
void installHistoryPanel(Workbench& workbench);
/// The status bar, and the notices above and over the map.
void installStatus(Workbench& workbench);
/// The keys that move the focus among panes and panels. Call it once all docks are in.
void installPanelFocus(Workbench& workbench);
/// The theme and the layout.
void installAppearance(Workbench& workbench);
/// The manual, action search and About.
void installHelp(Workbench& workbench);

} // namespace stygian
