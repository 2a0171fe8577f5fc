#pragma once

#include "editor-core/document/Grid.h"

#include <array>

namespace stygian {

class Picture;

enum class CellShape : std::uint8_t {
    Solid,
    Open,
    OpenSouthEast,
    OpenSouthWest,
    OpenNorthEast,
    OpenNorthWest,
    RisesNorth,
    RisesSouth,
    RisesEast,
    RisesWest,
};

/// For a diagonal, the corner that is open.
std::optional<Heading> openCorner(CellShape shape);
/// For a slope, the way up.
std::optional<Heading> uphill(CellShape shape);
/// The diagonal that is open towards a corner, or the slope that rises towards a compass point.
CellShape shapeFacing(Heading heading);

/// Whether the cell's edge towards a compass point is free of its own rock.
bool isOpenTowards(CellShape shape, Heading side);
/// Whether a point within the cell (0 to 1 each way) is free of rock.
bool isOpenAt(CellShape shape, QPointF within);

/// How a cell looks, in terms that the map and the 3D view share.
struct CellLook {
    CellShape shape = CellShape::Solid;
    /// In steps. A slope gives its low edge, and rises by one step.
    int height = 0;
    /// Neither is null. The walls that face an open cell take that cell's `wall`.
    const Picture* floor = nullptr;
    const Picture* wall = nullptr;

    /// Where a game builds with blocks: the pictures of a solid cell's own faces, north and south and then east and
    /// west. Those of an open cell cover the blocks beside it, as a door's jambs do.
    std::array<const Picture*, 2> faces{};
    /// What the map shows in place of `floor`, if that says too little.
    const Picture* planFloor = nullptr;
    /// It is dark on a level with a light of its own, and lit on a dark one.
    bool togglesLight = false;

    bool isBlock() const { return shape == CellShape::Solid && faces.front() != nullptr; }
    const Picture* faceTowards(Heading side) const { return faces.at(static_cast<std::size_t>(side) / 2 % 2); }
    /// In steps, at a point within the cell.
    double heightAt(QPointF within) const;
};

/// The vertical measures of a level, in tile widths.
struct Space {
    float stepHeight = 0.25F;
    float ceilingHeight = 1;
    /// Null under an open sky.
    const Picture* ceiling = nullptr;
    /// Of the player's eyes above the feet.
    float eyeHeight = 0.5F;
};

} // namespace stygian
