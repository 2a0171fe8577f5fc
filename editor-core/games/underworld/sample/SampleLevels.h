#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/underworld/sample/LevelBuilder.h"

namespace stygian::uw {

namespace gatehouse {
constexpr LevelId id{1};
constexpr WallFace stairsDown{32, 38, Heading::North};
/// The saved player stands on the landing of the great hall, and looks across the bridge to the throne.
constexpr Pose savedPose{{31.75F, 15.5F, 2.5F}, 6};
/// What the saved player has seen.
constexpr Area explored{21, 1, 20, 30};

void build(LevelBuilder& level);
} // namespace gatehouse

namespace caves {
constexpr LevelId id{2};
constexpr WallFace stairsUp{32, 47, Heading::North};
constexpr WallFace stairsDown{50, 17, Heading::East};

void build(LevelBuilder& level);
} // namespace caves

namespace crypt {
/// In UW2 it opens the second world.
constexpr LevelId id(Edition edition) {
    return edition == Edition::Uw1 ? LevelId{3} : LevelId{9};
}
constexpr WallFace stairsUp{32, 13, Heading::South};

void build(LevelBuilder& level);
} // namespace crypt

} // namespace stygian::uw
