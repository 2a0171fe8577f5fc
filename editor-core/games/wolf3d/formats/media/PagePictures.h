#pragma once

#include "editor-core/assets/media/Pictures.h"

// VSWAP's walls and sprites, to and from 64 rows of 64 palette indices. Everything here throws FormatError.
namespace stygian::wolf {

constexpr int pageSide = 64;
constexpr QSize pagePictureSize(pageSide, pageSide);
/// What stands for the pixels that a sprite lacks, as in the game's own tools.
constexpr std::uint8_t clearIndex = 255;

Bytes readWallPage(ByteView page);
Bytes writeWallPage(ByteView rows);

/// A visible pixel of `clearIndex` takes the nearest other colour.
Bytes readSpritePage(ByteView page);
/// Refuses what the DOS game cannot draw: a pixel in column 0, and more than fits a page.
Bytes writeSpritePage(ByteView rows);

/// The same with `clearIndex` transparent.
Colours spriteColours(Colours colours);
/// Of the visible pixels. Empty if there are none.
QRect spriteBounds(ByteView rows);

} // namespace stygian::wolf
