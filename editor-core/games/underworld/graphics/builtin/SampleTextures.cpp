#include "editor-core/games/underworld/graphics/builtin/SampleTextures.h"

namespace stygian::uw {

TextureNumber sampleTexture(Edition edition, SampleSurface surface) {
    const auto number = [edition](std::uint16_t uw1, std::uint16_t uw2) {
        return TextureNumber{edition == Edition::Uw1 ? uw1 : uw2};
    };
    switch (surface) {
    case SampleSurface::GreyBrick:
        return number(96, 141);
    case SampleSurface::RedBrick:
        return number(84, 64);
    case SampleSurface::Ashlar:
        return number(0, 8);
    case SampleSurface::MossyStone:
        return number(1, 18);
    case SampleSurface::VineStone:
        return number(4, 29);
    case SampleSurface::Fieldstone:
        return number(12, 104);
    case SampleSurface::RoughRock:
        return number(30, 24);
    case SampleSurface::MossyRock:
        return number(32, 27);
    case SampleSurface::Sandstone:
        return number(192, 40);
    case SampleSurface::Marble:
        return number(114, 88);
    case SampleSurface::DarkMarble:
        return number(199, 92);
    case SampleSurface::Planks:
        return number(108, 32);
    case SampleSurface::Banner:
        return number(5, 13);
    case SampleSurface::Grating:
        return number(11, 15);
    case SampleSurface::Window:
        return number(127, 9);
    case SampleSurface::StairsUp:
        return number(139, 1);
    case SampleSurface::StairsDown:
        return number(137, 0);
    case SampleSurface::Gate:
        return number(38, 96);
    case SampleSurface::Waterfall:
        return number(34, 121);
    case SampleSurface::Lavafall:
        return number(206, 60);
    case SampleSurface::Flagstones:
        return number(0, 207);
    case SampleSurface::MossyFlagstones:
        return number(8, 204);
    case SampleSurface::Tiles:
        return number(4, 110);
    case SampleSurface::MarbleFloor:
        return number(12, 218);
    case SampleSurface::WoodFloor:
        return number(37, 69);
    case SampleSurface::Carpet:
        return number(39, 211);
    case SampleSurface::Dirt:
        return number(5, 201);
    case SampleSurface::Gravel:
        return number(27, 209);
    case SampleSurface::Straw:
        return number(42, 214);
    case SampleSurface::Water:
        return number(16, 184);
    case SampleSurface::Lava:
        return number(24, 177);
    case SampleSurface::CaveCeiling:
        return number(28, 81);
    }
    return {};
}

} // namespace stygian::uw
