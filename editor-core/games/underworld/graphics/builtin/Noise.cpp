#include "editor-core/games/underworld/graphics/builtin/Noise.h"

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
