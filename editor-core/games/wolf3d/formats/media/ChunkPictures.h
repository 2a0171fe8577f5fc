#pragma once

#include "editor-core/assets/media/Pictures.h"

// What VGAGRAPH's expanded chunks show. Everything here throws FormatError.
namespace stygian::wolf {

constexpr std::size_t tileByteCount = 64;

/// A picture is stored as the VGA card's four planes, each with every fourth column. These go to and from rows.
Bytes readPlanes(ByteView chunk, QSize size);
Bytes writePlanes(ByteView rows, QSize size);

/// The tiles of 8 x 8 pixels side by side.
QImage readTileSheet(ByteView chunk, const Colours& colours);

/// Sixteen characters a row, in the order of their codes, in white on black.
QImage readFontSheet(ByteView chunk);
/// By code. A glyph is `height` rows of bytes, of which all but 0 are ink.
Bytes writeGlyphs(int height, const std::vector<Bytes>& glyphs);

} // namespace stygian::wolf
