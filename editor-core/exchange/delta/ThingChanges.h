#pragma once

#include "editor-core/exchange/delta/Edit.h"
#include "editor-core/exchange/delta/States.h"

namespace stygian {

/// What became of one thing, or of the order of one list.
struct ThingChange {
    /// Null for a new thing, and `now` for a removed one. For a list, both are its first thing that changed places.
    const ThingState* old = nullptr;
    const ThingState* now = nullptr;
    bool isOfOrder = false;
    std::vector<ThingEdit> edits;
};

/// A thing that still points at one which is gone is left as it is, so that the removal deals with it.
std::vector<ThingChange> thingChanges(LevelId level, const ThingStore& store, const ThingStates& old,
                                      const ThingStates& now);

} // namespace stygian
