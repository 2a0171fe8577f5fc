#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QPoint>

namespace stygian::uw {

/// What one timed event of UW2's SCD.ARK names of a level.
struct ScheduleRow {
    /// A level's number, or a code for a whole world or for every level.
    int levelCode = 0;
    /// The tiles that it sends critters to, tests or fires triggers on.
    std::vector<QPoint> tiles;
    /// None unless it picks its critter by slot.
    Slot slot = Slot::None;

    bool appliesTo(int level) const;
};

/// The rows of all schedules, disabled ones too, since a test can enable those. Throws FormatError.
std::vector<ScheduleRow> parseSchedules(Bytes file);

} // namespace stygian::uw
