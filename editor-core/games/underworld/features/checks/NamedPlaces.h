#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/document/Ids.h"
#include "editor-core/games/underworld/formats/Schedules.h"

#include <map>
#include <set>

namespace stygian::uw {

/// The tiles and slots of one level that something outside the level file relies on.
struct NamedPlaces {
    NamedPlaces(Edition edition, LevelId level, const std::vector<ScheduleRow>& schedules);

    /// With what relies on each, untranslated.
    std::map<Cell, const char*> tiles;
    /// Only schedules name slots.
    std::set<Slot> critters;
};

} // namespace stygian::uw
