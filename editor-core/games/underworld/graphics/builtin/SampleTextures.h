#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

/// Looks that both editions have. In UW1 a wall's number means nothing as a floor, nor a floor's as a wall.
enum class SampleSurface : std::uint8_t {
    // Walls
    GreyBrick,
    RedBrick,
    Ashlar,
    MossyStone,
    VineStone,
    Fieldstone,
    RoughRock,
    MossyRock,
    Sandstone,
    Marble,
    DarkMarble,
    Planks,
    Banner,
    Grating,
    Window,
    StairsUp,
    StairsDown,
    Gate,
    Waterfall,
    Lavafall,
    // Floors
    Flagstones,
    MossyFlagstones,
    Tiles,
    MarbleFloor,
    WoodFloor,
    Carpet,
    Dirt,
    Gravel,
    Straw,
    Water,
    Lava,
    CaveCeiling,
};

/// Water and Lava are numbers that are water and lava in the retail games too.
TextureNumber sampleTexture(Edition edition, SampleSurface surface);

} // namespace stygian::uw
