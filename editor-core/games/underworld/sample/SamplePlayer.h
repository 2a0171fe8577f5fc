#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/underworld/graphics/GameArt.h"

namespace stygian::uw {

/// The enciphered PLAYER.DAT of a fighter who has just set out.
Bytes samplePlayerFile(Edition edition, const GameArt& art, LevelId level, const Pose& pose);

} // namespace stygian::uw
