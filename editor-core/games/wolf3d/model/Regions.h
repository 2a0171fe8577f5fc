#pragma once

#include "editor-core/document/Clip.h"
#include "editor-core/games/wolf3d/model/MapSlot.h"

// See the functions of Level with these names. Doors and headings turn with their tiles.
namespace stygian::wolf {

inline constexpr auto gameId = "wolf3d";

Clip copy(const Plan& plan, const CellSet& cells);
QStringList paste(MapSlot& map, const Clip& clip, Cell corner);
void rearrange(MapSlot& map, const CellSet& cells, const CellMap& cellMap);

} // namespace stygian::wolf
