#pragma once

#include "editor-core/document/Sheet.h"
#include "editor-core/games/ultima7/model/World.h"

// The ground as it is stored, for the text form, comparison and mods. Tile by tile it would be nine million lines.
namespace stygian::u7 {

/// A row for each chunk, with a field for each of its rows of tiles: "shape:frame" sixteen times.
Sheet chunkSheetOf(ChunkTable& chunks);
/// A row for each place, named by its north-west tile.
Sheet chunkMapSheetOf(WorldMap& map, LevelId level);

} // namespace stygian::u7
