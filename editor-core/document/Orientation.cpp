#include "editor-core/document/Orientation.h"

#include <algorithm>

namespace stygian {

Orientation Orientation::then(Orientation next) const {
    // In a mirror, earlier turns run backwards.
    return {isMirrored != next.isMirrored, (next.quarterTurns + (next.isMirrored ? -quarterTurns : quarterTurns)) & 3};
}

Heading Orientation::apply(Heading heading) const {
    const int eighths = static_cast<int>(heading);
    return turned(Heading::North, (isMirrored ? -eighths : eighths) + 2 * quarterTurns);
}

CellShape Orientation::apply(CellShape shape) const {
    const auto facing = openCorner(shape) ? openCorner(shape) : uphill(shape);
    return facing ? shapeFacing(apply(*facing)) : shape;
}

Cell Orientation::apply(Cell cell, Cell gridSize) const {
    if (isMirrored) {
        cell.x = gridSize.x - 1 - cell.x;
    }
    for (int turn = 0; turn < quarterTurns; ++turn) {
        cell = {cell.y, gridSize.x - 1 - cell.x};
        std::swap(gridSize.x, gridSize.y);
    }
    return cell;
}

CellMap CellMap::inPlace(Area source, Orientation orientation, Cell offset) {
    const int shift = orientation.swapsSides() ? (source.width - source.height) / 2 : 0;
    return {source, orientation, source.first() + offset + Cell{shift, -shift}};
}

CellSet CellMap::operator()(const CellSet& cells) const {
    std::vector<Cell> mapped(cells.count());
    std::transform(cells.begin(), cells.end(), mapped.begin(), [this](Cell cell) { return (*this)(cell); });
    return CellSet(std::move(mapped));
}

} // namespace stygian
