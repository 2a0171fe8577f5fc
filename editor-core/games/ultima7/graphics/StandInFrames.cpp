#include "editor-core/games/ultima7/graphics/StandInFrames.h"

#include <QColor>

#include <algorithm>

namespace stygian::u7 {
namespace {

std::uint8_t standInColour(ShapeId shape, int brightness, const Colours& palette) {
    constexpr int goldenAngle = 137;
    return nearestOrdinaryColour(palette, QColor::fromHsv(raw(shape) * goldenAngle % 360, 90, brightness).rgb());
}

} // namespace

FramePixels standInTile(ShapeId shape, const Colours& palette) {
    FramePixels tile = FramePixels::tile(standInColour(shape, 130, palette));
    const std::uint8_t hatching = standInColour(shape, 80, palette);
    for (int y = 0; y < tilePixels; ++y) {
        for (int x = 3 - y % 4; x < tilePixels; x += 4) {
            tile.at(x, y) = hatching;
        }
    }
    return tile;
}

FramePixels standInBox(ShapeId shape, const ShapeInfo& info, const Colours& palette) {
    const int rise = info.height * tilePixels / 2;
    const int right = info.width * tilePixels - 1;
    const int bottom = info.depth * tilePixels - 1;
    const QPoint hotSpot(right + rise, bottom + rise);
    const std::uint8_t outline = standInColour(shape, 30, palette);
    const std::uint8_t top = standInColour(shape, 225, palette);
    const std::uint8_t south = standInColour(shape, 175, palette);
    const std::uint8_t east = standInColour(shape, 130, palette);

    // Slice by slice from the ground up. Of each but the last, the southern and eastern rims stay in sight.
    FramePixels box = FramePixels::filled({hotSpot.x() + 1, hotSpot.y() + 1}, hotSpot, clearIndex);
    for (int shift = rise; shift >= 0; --shift) {
        const bool isRim = shift == 0 || shift == rise;
        for (int x = 0; x <= right; ++x) {
            box.at(x + shift, bottom + shift) = isRim || x == 0 ? outline : south;
        }
        for (int y = 0; y <= bottom; ++y) {
            box.at(right + shift, y + shift) = isRim || y == 0 || y == bottom ? outline : east;
        }
    }
    for (int y = 0; y < bottom; ++y) {
        for (int x = 0; x < right; ++x) {
            box.at(x, y) = x == 0 || y == 0 ? outline : top;
        }
    }
    return box;
}

} // namespace stygian::u7
