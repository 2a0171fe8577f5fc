#pragma once

#include "editor-core/games/wolf3d/sample/art/Ramps.h"
#include "editor-core/io/Bytes.h"

namespace stygian::wolf {

/// Simple solids, to be drawn as a sprite from any side. Lengths are in pixels. Seen from the front, x runs to the
/// right of the middle, y up from the floor, and z towards the eye.
class Sculpture {
public:
    /// The middle of a solid's foot.
    struct Foot {
        double x = 0;
        double y = 0;
        double z = 0;
    };
    struct Extent {
        double width = 0;
        double height = 0;
        double depth = 0;
    };

    Sculpture& box(const Ramp& hue, Foot foot, Extent extent) { return add({Form::Box, &hue, foot, extent}); }
    Sculpture& ball(const Ramp& hue, Foot foot, Extent extent) { return add({Form::Ball, &hue, foot, extent}); }
    /// Upright and round. Its top is `taper` times as wide as its foot.
    Sculpture& drum(const Ramp& hue, Foot foot, double width, double height, double taper = 1) {
        return add({Form::Drum, &hue, foot, {width, height, width}, taper});
    }
    /// Adds the latest solid again, on the other side of the middle.
    Sculpture& mirrored();

    /// 64 rows of 64 palette indices. Of the eight views, 0 is from the front and 2 has it facing left.
    Bytes seenFrom(int view = 0) const;

private:
    enum class Form : std::uint8_t { Box, Ball, Drum };

    struct Solid {
        Form form;
        const Ramp* hue;
        Foot foot;
        Extent extent;
        double taper = 1;
    };
    class Easel;

    Sculpture& add(const Solid& solid);

    std::vector<Solid> m_solids;
};

} // namespace stygian::wolf
