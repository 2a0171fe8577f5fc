#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/document/Ids.h"

#include <map>
#include <set>

namespace stygian {

struct LevelChange {
    /// Covers every cell that looks different now.
    Area cells;
    /// Covers the changed cells and the changed things: where to look.
    Area place;
    bool things = false;
    /// Everything may look different: the textures changed, or the level came or went.
    bool whole = false;
};

/// What an edit, an undo or a redo touched, so that views redo no more than they must.
struct Change {
    std::map<LevelId, LevelChange> levels;
    /// The side files, by name in upper case.
    std::set<QString> files;

    const LevelChange* of(LevelId level) const {
        const auto found = levels.find(level);
        return found == levels.end() ? nullptr : &found->second;
    }
};

} // namespace stygian
