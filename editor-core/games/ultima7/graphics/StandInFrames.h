#pragma once

#include "editor-core/games/ultima7/formats/ShapeTables.h"
#include "editor-core/games/ultima7/formats/media/PaletteRecord.h"
#include "editor-core/games/ultima7/formats/media/ShapeRecord.h"

// What is drawn where a picture is missing. Each shape has a colour of its own, so that a map stays readable.
namespace stygian::u7 {

FramePixels standInTile(ShapeId shape, const Colours& palette);
FramePixels standInBox(ShapeId shape, const ShapeInfo& info, const Colours& palette);

} // namespace stygian::u7
