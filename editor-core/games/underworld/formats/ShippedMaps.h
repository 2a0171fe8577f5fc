#pragma once

#include "editor-core/games/underworld/formats/LevelArchive.h"

namespace stygian::uw {

/// The file `levels` with the automaps and notes of `newGame` in place of its own. UW2 starts with a map of the castle,
/// and keeps those that map scraps reveal in slots without a level. UW1 starts with none, and is left as it is.
Bytes withShippedMaps(const LevelArchive& levels, const LevelArchive& newGame);

} // namespace stygian::uw
