#include "editor-core/games/ultima7/sample/art/SampleDrawings.h"
#include "editor-core/games/ultima7/sample/art/SpriteCanvas.h"

namespace stygian::u7::sampleDrawings {
namespace {

/// Mostly 0, and now and then a shade lighter or darker.
int flecks(int x, int y, int seed, int rarity) {
    const int roll = speckle(x, y, seed, rarity);
    return roll == 0 ? 1 : roll == 1 ? -1 : 0;
}

} // namespace

std::vector<FramePixels> tilesOf(Ground ground) {
    std::vector<FramePixels> tiles(4, FramePixels::tile());
    for (int frame = 0; frame < std::ssize(tiles); ++frame) {
        for (int y = 0; y < tilePixels; ++y) {
            for (int x = 0; x < tilePixels; ++x) {
                tiles[frame].at(x, y) = ground(x, y, frame);
            }
        }
    }
    return tiles;
}

std::uint8_t darkness(int x, int y, int frame) {
    return shadeOf(Hue::Stone, flecks(x, y, frame, 12));
}

std::uint8_t grass(int x, int y, int frame) {
    return shadeOf(Hue::Grass, 8 + flecks(x, (y + x % 2) / 2, frame + 10, 7));
}

std::uint8_t dirt(int x, int y, int frame) {
    return speckle(x, y, frame + 20, 70) == 0 ? shadeOf(Hue::Stone, 9)
                                              : shadeOf(Hue::Earth, 9 + flecks(x, y, frame + 30, 8));
}

std::uint8_t water(int x, int y, int frame) {
    return shadeOf(Hue::Sea, 8 + flecks((x + y) % tilePixels / 3, y, frame + 40, 11));
}

std::uint8_t sand(int x, int y, int frame) {
    return shadeOf(Hue::Sand, 9 + flecks(x, y, frame + 50, 12));
}

std::uint8_t planks(int x, int y, int frame) {
    const bool isJoint = y % 4 == 3 || (frame % 2 == y / 4 && x == 2 * frame + 1);
    return shadeOf(Hue::Wood, isJoint ? 7 : 9 + flecks(x / 4, y, frame + 60, 9));
}

std::uint8_t flagstones(int x, int y, int frame) {
    const bool isJoint = x == 7 || y == 7 || (frame == 1 && y == 3) || (frame == 2 && x == 3);
    return shadeOf(Hue::Stone, isJoint ? 7 : x == 0 || y == 0 ? 10 : 9 + flecks(x, y, frame + 70, 14));
}

} // namespace stygian::u7::sampleDrawings
