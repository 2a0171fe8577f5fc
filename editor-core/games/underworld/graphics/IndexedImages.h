#pragma once

#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/games/underworld/formats/media/LightTables.h"

#include <QImage>

namespace stygian::uw {

/// In QImage::Format_Indexed8, so that light and cycling can work on its indices.
QImage indexedImage(ByteView indices, QSize size, const Palette& palette);

/// The colour, with alpha, whose blending over the palette's colours comes nearest to what the map does to them.
QRgb tintOf(const ColourMap& map, const Palette& palette);

/// The part of an image that is not transparent.
QImage withoutMargins(const QImage& image);

} // namespace stygian::uw
