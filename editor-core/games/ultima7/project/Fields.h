#pragma once

#include "editor-core/games/ultima7/project/U7Level.h"

namespace stygian::u7 {

inline constexpr auto groundField = "ground";
inline constexpr auto chunkField = "chunk";

/// All are derived: the sheets "chunks" and "chunkMap" hold the ground.
std::vector<CellField> tileFieldsOf(U7Level& level);
std::vector<ThingField> objectFieldsOf(U7Level& level, Source source, bool isEgg);
std::unique_ptr<ThingStore> fixedObjectStoreOf(U7Level& level);

} // namespace stygian::u7
