#pragma once

#include "editor-core/document/CellLook.h"
#include "editor-core/games/underworld/graphics/builtin/SampleTextures.h"

#include <map>

namespace stygian::uw {

struct Ground {
    int height = 0;
    SampleSurface floor{};
    SampleSurface wall{};
};

struct PlannedTile {
    CellShape shape = CellShape::Open;
    Ground ground;
};

using PlanLegend = std::map<char, Ground>;

/// The open tiles of a map drawn as text, with north up. Two lines give the tens and units of x, and each row starts
/// with its y.
///
///     .         rock
///     / or \    a diagonal wall, with the ground of the room beside it
///     ^ v < >   a ramp that rises that way from the tile at its foot
///
/// Any other character is a flat floor from the legend.
std::map<Cell, PlannedTile> readFloorPlan(const QString& drawing, const PlanLegend& legend);

} // namespace stygian::uw
