#pragma once

#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/launch/Launch.h"

namespace stygian::uw {

/// The install that a project would be played in. Throws Error, saying what is missing and how to get it.
Install playableInstall(const UwProject& project);

/// Lays out the game with all edits, saved or not, in an empty folder. With `from`, the player of a savegame is put
/// there: the project's own, or else the install's first. It only reads the user's files. Throws Error.
Launch makePlayCopy(UwProject& project, const Folder& destination, const std::optional<PlayerPlace>& from);

} // namespace stygian::uw
