#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <array>
#include <optional>

// What the game does to the indices of palette 0. The readers throw FormatError for a file that is too short.
namespace stygian::uw {

/// Gives an index for each index.
using ColourMap = std::array<std::uint8_t, 256>;

constexpr int shadeCount = 16;
/// LIGHT.DAT, or MONO.DAT for night vision. From shade 0, which changes nothing, to almost black.
std::vector<ColourMap> readShadeMaps(ByteView file);

/// How the view darkens with distance, at one strength of the player's light.
struct LightLevel {
    int slope = 0;
    int nearestShade = 0;
    int offset = 0;
    /// In tiles. Nothing shows beyond it.
    int radius = 0;

    int shadeAt(float tiles) const;
};

constexpr int lightLevelCount = 8;
/// SHADES.DAT, from the darkest.
std::vector<LightLevel> readLightLevels(ByteView file);

/// XFER.DAT. A sprite's pixel from `firstIndex` on is not drawn, but changes what lies behind it.
struct Translucency {
    int firstIndex = 0;
    std::vector<ColourMap> maps;

    /// Null for a pixel that is simply drawn.
    const ColourMap* mapOf(std::uint8_t pixel) const;
};

int firstTranslucentIndex(Edition edition);
Translucency readTranslucency(Edition edition, ByteView file);

Bytes writeColourMaps(const std::vector<ColourMap>& maps);

/// Neighbouring colours that the game rotates.
struct ColourCycle {
    int first = 0;
    int count = 0;
    /// Whether a colour travels to the next higher index, as lava's do. Water's travel down.
    bool rises = false;
};

std::vector<ColourCycle> colourCycles(Edition edition);
bool isCyclingColour(Edition edition, int index);

} // namespace stygian::uw
