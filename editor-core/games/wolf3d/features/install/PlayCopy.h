#pragma once

#include "editor-core/document/PlayRequest.h"
#include "editor-core/games/wolf3d/formats/GameSet.h"
#include "editor-core/launch/Launch.h"

namespace stygian::wolf {

class WolfProject;

/// The names of all that belongs to a set: its files, those that it shares with the main game, and its program.
QStringList companionsOf(const GameSet& set);

/// Throws Error, saying what is missing.
void requirePlayable(const GameSet& set);
/// Lays out the game with all edits in an empty folder, to start on the requested map. Throws Error.
Launch makePlayCopy(WolfProject& project, const Folder& destination, const PlayRequest& request);

} // namespace stygian::wolf
