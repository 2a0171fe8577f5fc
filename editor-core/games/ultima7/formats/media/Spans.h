#pragma once

#include "editor-core/games/ultima7/formats/media/ShapeRecord.h"

// One run-length frame: its four extents, and then spans of pixels. Both functions throw FormatError.
namespace stygian::u7 {

/// What lies outside the extents is left out. A frame without area becomes one clear pixel.
FramePixels readSpans(ByteView frame, std::uint8_t substitute);
Bytes writeSpans(const FramePixels& frame);

} // namespace stygian::u7
