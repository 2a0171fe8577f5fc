#pragma once

#include "editor-core/editing/Tool.h"

namespace stygian {

/// Gives the editor the tools that a user chooses from, unless it has them.
void addStandardTools(Editor& editor);

} // namespace stygian
