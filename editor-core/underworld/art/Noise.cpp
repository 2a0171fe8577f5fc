#include "editor-core/underworld/art/Noise.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace stygian::uw {
namespace {

/// Square roots are correctly rounded wherever IEEE 754 holds.
int wholeRoot(int square) {
    return static_cast<int>(std::sqrt(static_cast<double>(square)));
}

} // namespace

std::uint32_t Noise::hash(int x, int y, int salt) const {
    std::uint32_t value = m_seed * 0x9E3779B1U + x * 0x85EBCA77U + y * 0xC2B2AE3DU + salt * 0x27D4EB2FU;
    value = (value ^ value >> 15) * 0x2C1B3C6DU;
    value = (value ^ value >> 12) * 0x297A2D39U;
    return value ^ value >> 15;
}

int Noise::choice(int salt, int count) const {
    return static_cast<int>(hash(-1, -1, salt) % count);
}

int Noise::white(int x, int y, int salt) const {
    return static_cast<int>(hash(x & (m_side - 1), y & (m_side - 1), salt) % 201) - 100;
}

int Noise::smooth(int x, int y, int width, int height, int salt) const {
    const int across = x & (width - 1);
    const int down = y & (height - 1);
    const auto row = [&](int top) {
        return white(x - across, top, salt) * (width - across) + white(x - across + width, top, salt) * across;
    };
    return (row(y - down) * (height - down) + row(y - down + height) * down) / (width * height);
}

int Noise::cloudy(int x, int y, int size, int salt) const {
    return (2 * smooth(x, y, size, size, salt) + smooth(x + 1, y + 1, size / 2, size / 2, salt + 50)) / 3;
}

const Noise::Mosaic& Noise::mosaicOf(int columns, int rows, int salt) const {
    if (m_mosaic.columns == columns && m_mosaic.rows == rows && m_mosaic.salt == salt) {
        return m_mosaic;
    }
    const int span = 4 * m_side;
    m_mosaic = {columns, rows, salt, {}};
    for (int row = -1; row <= rows; ++row) {
        for (int column = -1; column <= columns; ++column) {
            const int random = static_cast<int>(hash((column + columns) % columns, (row + rows) % rows, salt) >> 8);
            // One span is added and taken away again, so that the division never sees a negative number.
            m_mosaic.centres.push_back({((column + columns) * 80 + 8 + (random & 63)) * span / (80 * columns) - span,
                                        ((row + rows) * 80 + 8 + (random >> 6 & 63)) * span / (80 * rows) - span,
                                        (random >> 12) % 201 - 100});
        }
    }
    return m_mosaic;
}

MosaicCell Noise::mosaic(int x, int y, int columns, int rows, int salt) const {
    const std::vector<Centre>& centres = mosaicOf(columns, rows, salt).centres;
    const int span = 4 * m_side;
    x = 4 * (x & (m_side - 1));
    y = 4 * (y & (m_side - 1));
    const int firstRow = y * rows / span;
    const int firstColumn = x * columns / span;
    MosaicCell cell;
    int nearest = std::numeric_limits<int>::max();
    int second = nearest;
    for (int row = firstRow; row < firstRow + 3; ++row) {
        for (int column = firstColumn; column < firstColumn + 3; ++column) {
            const Centre& centre = centres[row * (columns + 2) + column];
            const int dx = x - centre.x;
            const int dy = y - centre.y;
            const int distance = dx * dx + dy * dy;
            second = std::min(second, std::max(distance, nearest));
            if (distance < nearest) {
                nearest = distance;
                cell = {.tone = centre.tone, .dx = dx / 4, .dy = dy / 4};
            }
        }
    }
    cell.border = wholeRoot(second) - wholeRoot(nearest);
    return cell;
}

} // namespace stygian::uw
