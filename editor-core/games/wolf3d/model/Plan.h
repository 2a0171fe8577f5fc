#pragma once

#include "editor-core/games/wolf3d/formats/MapFiles.h"
#include "editor-core/games/wolf3d/model/ThingCodes.h"

namespace stygian::wolf {

/// Rows count from the north. See Cell.
constexpr Area mapBounds{0, -mapSide, mapSide, mapSide};

/// Of a cell's word within a plane.
constexpr std::size_t offsetOf(Cell cell) {
    return 2 * static_cast<std::size_t>((-1 - cell.y) * mapSide + cell.x);
}

/// Every cell, in the order of the file.
const std::vector<Cell>& mapCells();

/// A view of a map's two planes. Beyond them there is only wall.
class Plan {
public:
    Plan(ByteView planes, Family family) : m_planes(planes), m_family(family) {}

    Family family() const { return m_family; }

    WallCode wall(Cell cell) const { return isStored(cell) ? WallCode{wordAt(offsetOf(cell))} : walls::greyStone; }
    ThingCode code(Cell cell) const {
        return isStored(cell) ? ThingCode{wordAt(planeSize + offsetOf(cell))} : things::nothing;
    }
    Placed thing(Cell cell) const { return decode(code(cell), m_family); }

    /// In the order of the file.
    template <typename Predicate>
    std::vector<Cell> cellsWhere(const Predicate& holds) const {
        std::vector<Cell> cells;
        std::ranges::copy_if(mapCells(), std::back_inserter(cells), holds);
        return cells;
    }
    /// Those that hold a thing.
    std::vector<Cell> occupied() const;
    std::vector<Cell> withRole(Role role) const;
    /// Of several, the one that the game takes.
    std::optional<Cell> start() const;

    /// The area of a neighbour, as the game finds it for an ambush floor.
    std::optional<WallCode> areaBeside(Cell cell) const;
    /// The commonest wall nearby, to fill the cell with.
    WallCode wallAround(Cell cell) const;
    /// Whether walls stand on both sides of a door that would lead this way.
    bool framesDoor(Cell cell, bool eastWest) const;

private:
    bool isStored(Cell cell) const { return mapBounds.contains(cell) && m_planes.size() == 2 * planeSize; }
    std::uint16_t wordAt(std::size_t offset) const { return m_planes[offset] | m_planes[offset + 1] << 8; }

    ByteView m_planes;
    Family m_family;
};

} // namespace stygian::wolf
