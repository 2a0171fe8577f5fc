#pragma once

#include "editor-core/launch/Launch.h"
#include "widgets/workbench/Workbench.h"

namespace stygian {

/// Where the program that the user chose is stored.
QString settingOf(Runner runner);

/// Starts the game in DOSBox or Exult, on a throw-away copy with the unsaved edits.
void installPlay(Workbench& workbench);

} // namespace stygian
