#pragma once

#include "editor-core/document/Project.h"

namespace stygian::uw {

class SavedPlayer;
class UwLevel;

bool canStandOn(const UwLevel& level, Cell cell);
/// In the middle of the tile's open part, on its floor or its bridge. Throws Refusal.
Pose standingPose(const UwLevel& level, Cell cell, float yaw);

// The player keeps facing the same way. Both throw Refusal.
void putPlayerOn(SavedPlayer& player, LevelId level, Cell cell);
/// On the dry tile that is nearest to where the player stands now.
void putPlayerOnLevel(SavedPlayer& player, LevelId level);

} // namespace stygian::uw
