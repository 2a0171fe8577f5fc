#pragma once

#include "editor-core/games/wolf3d/model/Plan.h"

#include <set>

namespace stygian::wolf {

/// How far a player gets from the start, who takes every key and pushes every wall that has room behind it.
struct PlayerWalk {
    CellSet cells;
    /// The doors that were met and stayed shut.
    std::vector<Cell> shutDoors;
    bool findsExit = false;
};

PlayerWalk walkFromStart(const Plan& plan);

/// Whether the level can end on this cell: beside a lift switch, or by what lies there.
bool isExit(const Plan& plan, Cell cell);
/// The key itself, or a boss who drops it.
bool givesKey(const Plan& plan, Cell cell, Lock lock);

/// Where a patrol goes: from its own cell by way of each turn, until it repeats itself or meets an obstacle.
std::vector<Cell> patrolRoute(const Plan& plan, Cell patrol);

/// Where a push wall stands or can come to rest. A marker on such a floor lets the player push the wall on.
CellSet pushWallRange(const Plan& plan);

} // namespace stygian::wolf
