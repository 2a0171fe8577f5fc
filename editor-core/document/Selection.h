#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/document/Ids.h"

#include <algorithm>

namespace stygian {

/// What is selected in the current level. Every view shows the same one.
struct Selection {
    CellSet cells;
    /// In the order in which they were selected.
    std::vector<ThingId> things;

    static Selection of(ThingId thing) { return {{}, {thing}}; }
    static Selection of(Area area) { return {CellSet(area), {}}; }

    bool isEmpty() const { return cells.isEmpty() && things.empty(); }
    bool contains(ThingId thing) const { return std::ranges::find(things, thing) != things.end(); }
    bool operator==(const Selection&) const = default;
};

} // namespace stygian
