#pragma once

#include "editor-core/document/Project.h"

namespace stygian {

/// Where the player can get to, on each level, from the start of a new game and from where a savegame stands.
/// The player walks up one step, drops any depth, crosses bridges, passes every door and follows teleports.
/// Jumping, flying and floors that traps move are left out. A level with rules of its own follows those.
/// Throws Refusal for a game without rock.
std::map<LevelId, CellSet> reachableCells(Project& project);

} // namespace stygian
