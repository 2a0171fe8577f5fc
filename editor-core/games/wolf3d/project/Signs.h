#pragma once

#include "editor-core/games/wolf3d/model/ThingCodes.h"

#include <QImage>

// Our own pictures of what the game does not draw.
namespace stygian::wolf {

/// A tint for each area, stripes for an ambush, and a warning for a code that means nothing.
QImage floorSign(WallCode code);
/// Also for a thing whose sprite is missing.
QImage thingSign(Role role, Heading heading);

} // namespace stygian::wolf
