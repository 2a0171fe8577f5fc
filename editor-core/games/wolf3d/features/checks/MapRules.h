#pragma once

#include "editor-core/games/wolf3d/graphics/WolfArt.h"
#include "editor-core/games/wolf3d/model/MapSlot.h"

namespace stygian::wolf {

/// What is wrong with a plan. The fixes edit `map`.
std::vector<Problem> problemsOf(const Plan& plan, LevelId level, MapSlot& map, const WolfArt& art);

} // namespace stygian::wolf
