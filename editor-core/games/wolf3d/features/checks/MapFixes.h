#pragma once

#include "editor-core/document/Problem.h"
#include "editor-core/games/wolf3d/model/MapSlot.h"

// Fixes that leave alone whatever works in the game. Loading hands codes on from tile to tile, so an edit can reach
// far: one that would change a working door, an enemy, a patrol or the player's reach throws Refusal.
namespace stygian::wolf {

Fix wallFix(MapSlot& map, const QString& label, std::map<Cell, WallCode> codes);
Fix thingFix(MapSlot& map, const QString& label, Cell cell, ThingCode code);
/// Gives the cells the commonest area of their room, or else one that the map does not use.
Fix floorFix(MapSlot& map, const QString& label, std::vector<Cell> cells);
/// For what lies where nothing can meet it.
Fix removalFix(MapSlot& map, const QString& label, Cell cell);

} // namespace stygian::wolf
