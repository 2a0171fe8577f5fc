#pragma once

#include "editor-core/games/ultima7/project/U7Project.h"
#include "editor-core/launch/Launch.h"

namespace stygian::u7 {

/// Throws Error, saying what is missing.
void requirePlayable(const U7Project& project);
/// Lays out the game with all edits in an empty folder, with settings that keep Exult within it. A mod becomes that
/// game's own patch. Throws Error.
Launch makePlayCopy(U7Project& project, const Folder& destination);

} // namespace stygian::u7
