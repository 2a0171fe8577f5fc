#pragma once

#include "editor-core/assets/media/NoiseHash.h"

#include <cstdint>
#include <vector>

namespace stygian::uw {

/// Where a pixel lies in a mosaic of irregular cells.
struct MosaicCell {
    /// From -100 to 100, and the same all over the cell.
    int tone = 0;
    /// From the cell's centre to the pixel, in pixels.
    int dx = 0;
    int dy = 0;
    /// About twice the distance to the nearest border, in quarter pixels.
    int border = 0;
};

/// Random fields over a square that wraps around. They use whole numbers alone, so every platform gets the same.
/// A `salt` picks one of many independent fields. Sizes and the side are powers of two.
class Noise {
public:
    Noise(int side, std::uint32_t seed) : m_side(side), m_seed(seed) {}

    int side() const { return m_side; }

    /// From 0 to `count` - 1, and the same all over the square.
    int choice(int salt, int count) const;
    /// From -100 to 100, unrelated to its neighbours.
    int white(int x, int y, int salt) const;
    /// From -100 to 100, in blotches of about the given size.
    int smooth(int x, int y, int width, int height, int salt) const;
    /// Large blotches with finer detail.
    int cloudy(int x, int y, int size, int salt) const;
    MosaicCell mosaic(int x, int y, int columns, int rows, int salt) const;

private:
    /// In quarter pixels.
    struct Centre {
        int x = 0;
        int y = 0;
        int tone = 0;
    };
    struct Mosaic {
        int columns = 0;
        int rows = 0;
        int salt = 0;
        /// Row by row, with one more all around.
        std::vector<Centre> centres;
    };

    Q_ALWAYS_INLINE std::uint32_t hash(int x, int y, int salt) const { return noiseHash(x, y, salt, m_seed); }
    const Mosaic& mosaicOf(int columns, int rows, int salt) const;

    int m_side;
    std::uint32_t m_seed;
    /// The last one, since every pixel of a texture asks for the same.
    mutable Mosaic m_mosaic;
};

// Inline, since the patterns call these for every pixel with sizes that the compiler can fold.

inline int Noise::choice(int salt, int count) const {
    return static_cast<int>(hash(-1, -1, salt) % count);
}

Q_ALWAYS_INLINE int Noise::white(int x, int y, int salt) const {
    return static_cast<int>(hash(x & (m_side - 1), y & (m_side - 1), salt) % 201) - 100;
}

Q_ALWAYS_INLINE int Noise::smooth(int x, int y, int width, int height, int salt) const {
    const int across = x & (width - 1);
    const int down = y & (height - 1);
    const int left = x - across;
    const int top = y - down;
    const int above = white(left, top, salt) * (width - across) + white(left + width, top, salt) * across;
    const int below =
        white(left, top + height, salt) * (width - across) + white(left + width, top + height, salt) * across;
    return (above * (height - down) + below * down) / (width * height);
}

Q_ALWAYS_INLINE int Noise::cloudy(int x, int y, int size, int salt) const {
    return (2 * smooth(x, y, size, size, salt) + smooth(x + 1, y + 1, size / 2, size / 2, salt + 50)) / 3;
}

} // namespace stygian::uw
