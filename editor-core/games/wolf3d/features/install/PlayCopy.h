#pragma once

#include "editor-core/games/wolf3d/formats/GameSet.h"
#include "editor-core/launch/Launch.h"
#include "editor-core/launch/PlayRequest.h"

namespace stygian::wolf {

class WolfProject;

/// Throws Error, saying what is missing.
void requirePlayable(const GameSet& set);
/// Lays out the game with all edits in an empty folder, to start on the requested map. Throws Error.
Launch makePlayCopy(WolfProject& project, const Folder& destination, const PlayRequest& request);

} // namespace stygian::wolf
