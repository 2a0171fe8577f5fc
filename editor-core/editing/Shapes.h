#pragma once

#include "editor-core/document/Grid.h"

namespace stygian {

/// From `from` to `to`, each cell sharing an edge with the one before, so that a carved line can be walked.
std::vector<Cell> cellsAlong(Cell from, Cell to);

CellSet ellipseIn(Area area);
/// The corner nearest to `to` that makes a square with `from`.
Cell squaredOff(Cell from, Cell to);

/// The square of a brush with this side, about a cell.
Area brushSquare(Cell centre, int size);
/// What that brush covers along a path.
CellSet strokeAlong(const std::vector<Cell>& path, int size);

} // namespace stygian
