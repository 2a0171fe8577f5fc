#pragma once

#include "editor-core/games/wolf3d/model/Plan.h"

namespace stygian::wolf {

/// The stretches of floor that walls and doors part from each other. A push wall parts nothing, since the game has no
/// way to join two areas when one opens.
std::vector<std::vector<Cell>> roomsOf(const Plan& plan);

/// Floor that has not been given a code yet. Any other code without a meaning here may have one in a modified engine.
constexpr bool isBlank(WallCode code) {
    return raw(code) == 0;
}

/// Leaves out the floor of a secret lift.
std::optional<WallCode> commonestArea(const Plan& plan, const std::vector<Cell>& room);

struct FloorCodes {
    /// Only those that change.
    std::map<Cell, WallCode> codes;
    int roomCount = 0;
    /// The game has 36 ordinary areas. Rooms beyond that share one with a room far away.
    int sharingCount = 0;
};

/// An area of its own for each room. A room keeps its commonest code unless a larger one has that too. Ambush floors
/// and unknown codes stay, and so does the floor of a secret lift.
FloorCodes floorCodesFor(const Plan& plan);

/// An area that no floor of the map has, or else the rarest.
WallCode unusedArea(const Plan& plan);

} // namespace stygian::wolf
