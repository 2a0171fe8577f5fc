#pragma once

#include "editor-core/assets/media/Pictures.h"

#include <array>

// Palettes and translucency. The readers throw FormatError.
namespace stygian::u7 {

/// The colours from here on cycle or are translucent.
constexpr int firstSpecialColour = 224;
/// Translucent colours are counted downwards from this one.
constexpr int lastTranslucentColour = 254;

/// From the index underneath to the index that is shown.
using ColourMap = std::array<std::uint8_t, 256>;

/// For a record of an archive that may hold anything.
bool looksLikePalette(ByteView record);
/// 256 opaque colours.
Colours readPalette(ByteView record);
Bytes writePalette(const Colours& palette);

/// Among those that are not special.
std::uint8_t nearestOrdinaryColour(const Colours& palette, QRgb colour);

/// A record of XFORM.TBL.
ColourMap readColourMap(ByteView record);
/// The tints of blends.dat, which are colours with alpha. The first is that of `lastTranslucentColour`.
Colours readBlends(ByteView file);

ColourMap colourMapOf(QRgb tint, const Colours& palette);
/// The tint that comes closest to what the map does.
QRgb tintOf(const ColourMap& map, const Colours& palette);

} // namespace stygian::u7
