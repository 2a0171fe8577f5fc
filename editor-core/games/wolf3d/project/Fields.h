#pragma once

#include "editor-core/games/wolf3d/project/WolfLevel.h"

namespace stygian::wolf {

inline constexpr auto wallField = "wall";

std::vector<CellField> tileFieldsOf(WolfLevel& level);
std::vector<ThingField> objectFieldsOf(WolfLevel& level, Role role);
std::vector<ThingField> doorFieldsOf(WolfLevel& level);
Sheet mapSheetOf(MapSlot& map, LevelId id);

} // namespace stygian::wolf
