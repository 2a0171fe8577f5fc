#pragma once

#include "editor-core/games/underworld/graphics/builtin/TexturePatterns.h"

namespace stygian::uw {

/// What lies on top of a pattern, such as moss or a banner, by its name in the texture tables. Null if there is none.
/// It is given the pixel beneath as its colour. Details that hang on a wall are laid out for 64 x 64 pixels.
TexturePattern textureDetail(const QString& name);

} // namespace stygian::uw
