#pragma once

#include "editor-core/editing/Editor.h"

// Commands that act on the selection. Each is one undo step, and says why if it does nothing.

namespace stygian {

/// Negative steps lower it. Cells at the limit stay there. In a game with lifts it raises the selected things instead.
void raiseSelectedFloor(Editor& editor, int steps);
/// The same for any cells. See Transaction::commit for `mergeKey`.
void raiseFloor(Editor& editor, const CellSet& cells, int steps, const QString& mergeKey = {});

/// For the status bar: the cell, and the thing under the pointer.
QString describePlace(Level& level, Cell cell, std::optional<ThingId> thing);

} // namespace stygian
