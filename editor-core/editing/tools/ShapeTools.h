#pragma once

#include "editor-core/editing/tools/Tools.h"

namespace stygian {

/// Adds the tools that draw one shape from where a drag began to where it is: line, rectangle, ellipse, room,
/// corridor, smoothing, ramp and stairs.
void addShapeTools(ToolsById& tools, Editor& editor);

} // namespace stygian
