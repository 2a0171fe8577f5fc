#pragma once

#include "editor-core/document/Project.h"

namespace stygian {

/// Whether a tool or a part of the window makes sense for a project.
using ProjectFilter = std::function<bool(Project&)>;

inline ProjectFilter having(Trait trait) {
    return [trait](Project& project) { return project.has(trait); };
}

/// For one of LevelAbilities.h.
template <typename Ability>
bool levelsHave(Project& project) {
    return project.levelsHave<Ability>();
}

} // namespace stygian
