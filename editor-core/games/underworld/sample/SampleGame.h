#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "editor-core/io/Folder.h"

namespace stygian::uw {

/// Writes a small install, DATA and SAVE1, in the game's own formats. Returns the path of the savegame.
QString writeSampleGame(Edition edition, const Folder& folder);

} // namespace stygian::uw
