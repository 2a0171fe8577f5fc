#pragma once

#include "editor-core/games/underworld/model/TextureMapping.h"

namespace stygian::uw {

/// In UW2 the walls keep clear of the few entries that floors can use.
constexpr int firstWallEntry(Edition edition) {
    return edition == Edition::Uw1 ? 0 : 16;
}

/// Gives every entry a texture of its own: plain stone first, then water, lava and decoration.
void mapDefaultTextures(Edition edition, TextureMapping& mapping);

} // namespace stygian::uw
