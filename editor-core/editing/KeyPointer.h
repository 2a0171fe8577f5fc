#pragma once

#include "editor-core/editing/Editor.h"

namespace stygian {

// The tools' pointer, moved by keys from tile to tile. It starts at the selection, or else in the middle of the map.

/// With `drags` the button is held on the way. Without, a drag that is under way ends first.
void stepPointer(Editor& editor, Heading direction, bool drags);
/// Ends a drag, or else clicks.
void clickPointer(Editor& editor);

} // namespace stygian
