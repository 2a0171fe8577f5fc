#pragma once

#include "editor-core/document/Project.h"

namespace stygian {

/// What the user wants to try in the game.
struct PlayRequest {
    /// The level on the screen.
    LevelId level{};
    /// What the views show. See Tiers.
    int tier = ThingFilter::everyTier;
    /// Where to begin, for "Play from here".
    std::optional<Pose> from;
};

} // namespace stygian
