#pragma once

#include "editor-core/games/wolf3d/formats/ArtIds.h"

#include <QImage>

namespace stygian::wolf {

/// Plain bricks, whose colour and size tell one wall from the next.
QImage standInWall(WallPage page);
QImage standInDoor(DoorPicture door, Facing facing);

} // namespace stygian::wolf
