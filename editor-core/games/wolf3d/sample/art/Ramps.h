#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace stygian::wolf {

/// Palette indices of one hue, from light to dark.
struct Ramp {
    std::array<std::uint8_t, 8> indices;

    std::uint8_t at(int shade) const { return indices[std::clamp(shade, 0, 7)]; }
};

namespace ramp {
constexpr Ramp white{{15, 16, 17, 18, 19, 21, 23, 25}};
constexpr Ramp stone{{19, 21, 22, 23, 24, 26, 28, 30}};
constexpr Ramp iron{{24, 26, 27, 28, 29, 30, 160, 31}};
constexpr Ramp red{{52, 35, 37, 39, 41, 43, 45, 47}};
constexpr Ramp clay{{203, 205, 207, 209, 211, 213, 216, 219}};
constexpr Ramp wood{{208, 211, 213, 215, 216, 218, 220, 222}};
constexpr Ramp orange{{56, 57, 58, 59, 60, 61, 62, 63}};
constexpr Ramp gold{{65, 161, 162, 164, 165, 74, 75, 77}};
constexpr Ramp glow{{15, 64, 64, 65, 65, 66, 67, 161}};
constexpr Ramp leaf{{85, 86, 87, 103, 105, 107, 109, 111}};
constexpr Ramp teal{{241, 242, 244, 246, 248, 251, 254, 126}};
constexpr Ramp blue{{128, 130, 132, 133, 134, 135, 153, 157}};
constexpr Ramp violet{{177, 179, 185, 186, 187, 188, 189, 191}};
} // namespace ramp

} // namespace stygian::wolf
