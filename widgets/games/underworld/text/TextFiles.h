#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/games/underworld/project/UwProject.h"

class QWidget;

// Both ask for a file, and say what came of it.

namespace stygian {

void exportTextFile(Editor& editor, uw::UwProject& project, QWidget& parent);
void importTextFile(Editor& editor, uw::UwProject& project, QWidget& parent);

} // namespace stygian
