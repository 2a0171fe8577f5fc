#pragma once

#include "editor-core/games/ultima7/graphics/Scenery.h"

namespace stygian::u7 {

constexpr int chunkPixels = chunkSide * tilePixels;
/// Each lift moves a picture this far up and to the left.
constexpr int liftPixels = 4;

/// An object as it is drawn.
struct Sprite {
    ThingId id{};
    WorldObject object;
    ShapeInfo info;
    const Frame* frame = nullptr;
    /// In the game's pixels, from the world's north-west corner.
    QRect rect;

    static Sprite of(ThingId id, const WorldObject& object, const ShapeArt& art);
    bool covers(QPoint pixel) const;
};

/// From the back to the front. Objects have only a partial order, in which there can be cycles, so this is no sort.
std::vector<Sprite> inPaintingOrder(std::vector<Sprite> sprites);

/// The part of the world's picture that lies over one chunk, with these sprites on it. The result is in RGB32.
QImage paintChunk(const ChunkGround& ground, QPoint corner, const std::vector<Sprite>& ordered, const ShapeArt& art);

} // namespace stygian::u7
