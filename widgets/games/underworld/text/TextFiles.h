#pragma once

#include "editor-core/editing/Editor.h"

class QWidget;

// Both ask for a file, and say what came of it.

namespace stygian {

void exportTextFile(Editor& editor, QWidget& parent);
void importTextFile(Editor& editor, QWidget& parent);

} // namespace stygian
