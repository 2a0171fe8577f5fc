#pragma once

#include "editor-core/document/Picture.h"

namespace stygian::uw {

/// A map shows its textures at any size, and its sprites only from near.
enum class DrawPriority { Sprite, Texture };

/// A picture that a spare core starts to draw now. Whoever looks at it sooner draws it then, so `draw` may use nothing
/// that belongs to a thread or a project.
Picture drawnAhead(DrawPriority priority, std::function<Picture()> draw);

} // namespace stygian::uw
