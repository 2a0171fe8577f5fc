#pragma once

#include "editor-core/document/Game.h"
#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::uw {

/// The new-game levels and the savegames of the installs in or around `path`. Empty if `path` is a level file or a
/// folder that is none of those, such as SAVE0.
std::vector<Offer> offersAround(const QString& path);

/// Copies the project's game, with its savegames, into a new or empty folder, and saves the project there.
/// Throws Error.
void unpackGame(UwProject& project, const QString& folder);

} // namespace stygian::uw
