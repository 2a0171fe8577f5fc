#pragma once

#include "editor-core/games/ultima7/formats/media/PaletteRecord.h"

#include <algorithm>

// The colours of the sample game, and of a game that lacks its own.
namespace stygian::u7 {

/// The palette starts with sixteen shades of each, from dark to light.
enum class Hue : std::uint8_t {
    Grey,
    Stone,
    Earth,
    Wood,
    Sand,
    Grass,
    Leaf,
    Sea,
    Red,
    Gold,
    Cream,
    Purple,
    Teal,
    Skin
};
constexpr int shadesOfAHue = 16;
/// The shade at which a hue is purest.
constexpr int plainShade = 9;

constexpr std::uint8_t shadeOf(Hue hue, int shade) {
    return raw(hue) * shadesOfAHue + std::clamp(shade, 0, shadesOfAHue - 1);
}

const Colours& builtInPalette();
/// The first is that of `lastTranslucentColour`.
const Colours& builtInTints();

} // namespace stygian::u7
