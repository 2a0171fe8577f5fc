#pragma once

#include "editor-core/games/underworld/project/UwProject.h"

// The edits need an open Transaction, and throw Refusal where they cannot be done.

namespace stygian::uw {

/// The slots that can be written, with or without a level in them.
std::vector<UwLevel*> levelSlots(const UwProject& project);

/// Fills an empty slot with rock and a choice of textures.
void addLevel(UwProject& project, LevelId id);
/// Leaves rock and the textures, and a small room wherever the player stands or starts.
void clearLevel(UwLevel& level);
/// Within a project or from another. What the player has mapped and noted does not come along.
void copyLevel(const UwLevel& source, UwProject& project, LevelId target);

/// Writes the level file of a game with one small room. Throws FileError if something is at `path` already.
void writeNewDungeon(Edition edition, const QString& path);

} // namespace stygian::uw
