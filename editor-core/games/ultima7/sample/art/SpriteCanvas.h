#pragma once

#include "editor-core/assets/media/NoiseHash.h"
#include "editor-core/games/ultima7/formats/media/ShapeRecord.h"
#include "editor-core/games/ultima7/graphics/BuiltInColours.h"

#include <functional>

namespace stygian::u7 {

/// Draws solids as the game projects them: a pixel of height is one up and one to the left.
class SpriteCanvas {
public:
    /// In pixels: east and south from the footprint's north-west corner, and up. A lift is four.
    struct Spot {
        int x = 0;
        int y = 0;
        int z = 0;
    };
    enum class Face : std::uint8_t { Top, South, East };
    struct Paint {
        Hue hue{};
        int shade = plainShade;
    };
    /// Is given a spot relative to the box's corner.
    using Pattern = std::function<Paint(Face, Spot)>;

    /// The footprint, in tiles.
    SpriteCanvas(int width, int depth);

    /// It shows unless something higher is there.
    void dot(Spot spot, std::uint8_t index);
    void box(Spot corner, Spot size, const Pattern& pattern);
    void box(Spot corner, Spot size, Paint paint);
    /// A ball that is lit from the upper left. A rough one looks like leaves.
    void ball(Spot centre, int radius, Paint paint, int roughness = 0);
    /// Darkens the rim of what is there so far.
    void outline();

    /// Cut down to what was drawn.
    FramePixels finish() const;

private:
    FramePixels m_pixels;
    /// How high each pixel's spot is.
    std::vector<int> m_heights;
};

} // namespace stygian::u7
