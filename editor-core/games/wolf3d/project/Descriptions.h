#pragma once

#include "editor-core/games/wolf3d/project/WolfLevel.h"

// What the inspector says of a thing.
namespace stygian::wolf {

QString describeDoor(WallCode door);
QString describeObject(const Plan& plan, Cell cell);
/// From a locked door to its keys, and from a key to its doors.
std::vector<Relation> keyRelations(const WolfLevel& level, Cell cell, Layer layer);

} // namespace stygian::wolf
