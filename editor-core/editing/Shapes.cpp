#include "editor-core/editing/Shapes.h"

#include <cstdlib>

namespace stygian {

std::vector<Cell> cellsAlong(Cell from, Cell to) {
    const Cell distance{std::abs(to.x - from.x), std::abs(to.y - from.y)};
    std::vector<Cell> cells{from};
    for (Cell done; cells.back() != to;) {
        Cell next = cells.back();
        if ((1 + 2 * done.x) * distance.y < (1 + 2 * done.y) * distance.x) {
            next.x += to.x > from.x ? 1 : -1;
            ++done.x;
        } else {
            next.y += to.y > from.y ? 1 : -1;
            ++done.y;
        }
        cells.push_back(next);
    }
    return cells;
}

CellSet ellipseIn(Area area) {
    return CellSet(area).where([area](Cell cell) {
        const QPointF offset = cell.centre() - area.centre();
        const QPointF share(2 * offset.x() / area.width, 2 * offset.y() / area.height);
        return QPointF::dotProduct(share, share) <= 1;
    });
}

Cell squaredOff(Cell from, Cell to) {
    const int side = std::min(std::abs(to.x - from.x), std::abs(to.y - from.y));
    return from + Cell{to.x < from.x ? -side : side, to.y < from.y ? -side : side};
}

Area brushSquare(Cell centre, int size) {
    return {centre.x - (size - 1) / 2, centre.y - size / 2, size, size};
}

CellSet strokeAlong(const std::vector<Cell>& path, int size) {
    std::vector<Cell> cells;
    for (const Cell centre : path) {
        const CellSet square(brushSquare(centre, size));
        cells.insert(cells.end(), square.begin(), square.end());
    }
    return CellSet(std::move(cells));
}

} // namespace stygian
