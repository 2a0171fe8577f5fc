#pragma once

#include "editor-core/assets/media/Pictures.h"

// A FONT*.SYS file as one picture: sixteen characters a row, in the order of their codes, with a pixel between them.
// A character is ink on paper, and as wide as those reach. Everything here throws FormatError.
namespace stygian::uw {

enum class FontPixel : std::uint8_t { Outside, Paper, Ink };
/// Transparent, black and white.
Colours fontColours();

QImage fontSheet(ByteView file);
/// The characters that look as before keep their bytes.
Bytes withFontSheet(ByteView file, const QImage& sheet);

/// Of characters without width.
Bytes blankFont(int count, QSize cell, int spaceWidth);
/// The cell is as wide as a character can be.
QRect fontCell(ByteView file, int code);

} // namespace stygian::uw
