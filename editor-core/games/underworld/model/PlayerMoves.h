#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/underworld/formats/PlayerFile.h"

namespace stygian::uw {

// For a deciphered PLAYER.DAT. Both throw FormatError if it is too short.

/// Writes the place where the file has it twice: in the record, and more coarsely in the player's object.
void setPlayerPlace(Edition edition, Bytes& file, LevelId level, const Pose& pose);
/// Also does what the game would on the way there, which restoring a savegame skips.
void movePlayer(Edition edition, Bytes& file, LevelId level, const Pose& pose);

} // namespace stygian::uw
