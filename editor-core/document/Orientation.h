#pragma once

#include "editor-core/document/CellLook.h"

namespace stygian {

/// One of the eight ways to lay a square down: mirrored east to west or not, and then turned.
struct Orientation {
    bool isMirrored = false;
    /// Clockwise, 0 to 3.
    int quarterTurns = 0;

    static constexpr Orientation turnedRight() { return {false, 1}; }
    static constexpr Orientation turnedLeft() { return {false, 3}; }
    static constexpr Orientation flippedHorizontally() { return {true, 0}; }
    static constexpr Orientation flippedVertically() { return {true, 2}; }

    Orientation then(Orientation next) const;
    bool swapsSides() const { return quarterTurns % 2 != 0; }

    Heading apply(Heading heading) const;
    CellShape apply(CellShape shape) const;
    /// For a cell of a grid with this many cells each way, counted from its lowest corner before and after.
    Cell apply(Cell cell, Cell gridSize) const;

    bool operator==(const Orientation&) const = default;
};

/// Where the cells of an area go when it is oriented, and laid down with its lowest corner at `corner`.
struct CellMap {
    Area source;
    Orientation orientation;
    Cell corner;

    /// Turns the area about its middle, and then shifts it.
    static CellMap inPlace(Area source, Orientation orientation, Cell offset = {});

    Cell operator()(Cell cell) const {
        return corner + orientation.apply(cell - source.first(), {source.width, source.height});
    }
    Area operator()(Area area) const { return Area::spanning((*this)(area.first()), (*this)(area.last())); }
    CellSet operator()(const CellSet& cells) const;
};

} // namespace stygian
