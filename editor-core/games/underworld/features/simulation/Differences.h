#pragma once

#include "editor-core/games/underworld/project/UwLevel.h"

namespace stygian::uw {

/// Something to see on the map, in a few words: "door opens", "height 4 to 9".
struct ChangeMark {
    Area area;
    QString label;

    bool operator==(const ChangeMark&) const = default;
};

using LabelsByTile = std::map<Cell, QStringList>;

/// What a player would notice, so nothing of traps and triggers.
LabelsByTile differencesBetween(const UwLevel& before, const UwLevel& after);
/// Neighbours that read alike become one rectangle. No two overlap.
std::vector<ChangeMark> joinedDifferences(LabelsByTile labels);

} // namespace stygian::uw
