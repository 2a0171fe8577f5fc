#pragma once

#include "editor-core/editing/Tool.h"

namespace stygian {

/// Adds the tools that draw one shape from where a drag began to where it is: line, rectangle, ellipse, room,
/// corridor, smoothing, ramp and stairs.
void addShapeTools(Editor& editor);

} // namespace stygian
