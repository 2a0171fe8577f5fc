#pragma once

#include "editor-core/io/Folder.h"
#include "editor-core/underworld/formats/Ids.h"

namespace stygian::uw {

/// Writes a small install, DATA and SAVE1, in the game's own formats. Returns the path of the savegame.
QString writeSampleGame(Edition edition, const Folder& folder);

} // namespace stygian::uw
