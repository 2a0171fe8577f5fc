#pragma once

#include "editor-core/games/wolf3d/model/Plan.h"

namespace stygian::wolf {

/// What a map holds at one difficulty.
struct MapTotals {
    /// The engine quits beyond these.
    static constexpr int mostActors = 149;
    static constexpr int mostStatics = 399;
    static constexpr int mostDoors = 64;

    int actors = 0;
    int statics = 0;
    int doors = 0;
    int kills = 0;
    int treasure = 0;
    int secrets = 0;

    static MapTotals of(const Plan& plan, Difficulty difficulty = Difficulty::Hard);
};

} // namespace stygian::wolf
