#pragma once

#include "editor-core/games/ultima7/graphics/ShapeArt.h"

namespace stygian::u7 {

/// The sheet "shapes": a row for each shape, with its sizes, class and flags. Throws FileError.
Sheet makeShapeSheet(ArtFiles& files, const ShapeArt& art);

/// That sheet for spreadsheets. No name in it can be taken for a formula.
QString shapeSheetAsCsv(const Sheet& sheet, const ShapeArt& art);

} // namespace stygian::u7
