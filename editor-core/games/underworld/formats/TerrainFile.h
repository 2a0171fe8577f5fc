#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

/// TERRAIN.DAT: the terrain of 256 floor textures, by texture number. Throws FormatError.
std::vector<Terrain> readFloorTerrains(ByteView file, Edition edition);

/// Walls, and floors past the end of `floors`, are plain. So is ice in UW1, which has none.
Bytes writeTerrainFile(const std::vector<Terrain>& floors, Edition edition);

} // namespace stygian::uw
