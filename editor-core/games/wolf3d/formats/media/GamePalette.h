#pragma once

#include "editor-core/assets/media/Pictures.h"
#include "editor-core/games/wolf3d/formats/GameSet.h"

namespace stygian::wolf {

constexpr std::size_t paletteFileSize = 768;

/// The 256 colours that are built into the game's program. No data file holds them.
Colours gameColours(Family family);

/// Red, green and blue of 256 colours: from 0 to 63, or to 255 if any is above 63. Throws FormatError.
Colours readColours(ByteView levels);

} // namespace stygian::wolf
