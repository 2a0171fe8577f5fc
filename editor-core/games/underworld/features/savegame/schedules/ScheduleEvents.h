#pragma once

#include "editor-core/games/underworld/features/savegame/schedules/ScheduleFile.h"

// What the events of a schedule, and their parameters, mean.

namespace stygian::uw {

class UwProject;

/// The game stops at an event from this number up.
constexpr int scheduleEventCount = 12;

std::vector<Choice> eventChoices();
/// Those of the row's event. They serve every row with the same `eventFormKey`.
std::vector<RowField> parameterFields(const UwProject& project, ScheduleFile& file, RowId row);
int eventFormKey(const ScheduleFile& file, RowId row);
/// The parameters in words.
QString describeParameters(const UwProject& project, ScheduleFile& file, RowId row);

} // namespace stygian::uw
