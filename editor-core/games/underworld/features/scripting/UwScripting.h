#pragma once

#include "editor-core/scripting/Objects.h"

namespace stygian::uw {

/// Recipes, textures, whole levels and the outcomes of conditions.
GameScripting gameScripting();

} // namespace stygian::uw
