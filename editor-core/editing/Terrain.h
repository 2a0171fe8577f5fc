#pragma once

#include "editor-core/editing/Brush.h"

// Ways to shape the ground. They need an open Transaction, and things on a floor follow it.

namespace stygian {

void setShape(Level& level, Cell cell, CellShape shape);
void setHeight(Level& level, Cell cell, int height);

/// Opens the rock among the cells, with the brush's height and textures. Open cells and the map's border stay.
void carve(Level& level, const CellSet& cells, Brush brush, std::uint32_t seed);
/// Turns the square corners of rock among the cells into diagonals, except beside doors.
void smoothCorners(Level& level, const CellSet& cells);

enum class Incline : std::uint8_t { Ramp, Stairs };
/// Joins the heights of two cells over the rectangle between them, carving rock on the way. Throws Refusal if it is too
/// short.
void layIncline(Level& level, Cell from, Cell to, Incline incline, const Brush& brush, std::uint32_t seed);

/// Whether two cells are both rock, or are both open and agree in all that the brush has ticked.
bool areAlike(Level& level, const Brush& brush, Cell a, Cell b);
/// The cells that are alike and joined to `start`, within its surroundings.
CellSet floodFrom(Level& level, const Brush& brush, Cell start);
/// The cells in front of the straight wall that `start` has towards `wall`.
CellSet wallRunThrough(const Level& level, Cell start, Heading wall);

} // namespace stygian
