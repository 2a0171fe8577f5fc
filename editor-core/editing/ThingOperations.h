#pragma once

#include "editor-core/editing/Editor.h"

// Commands on things. Each is one undo step, and says why if it does nothing.

namespace stygian {

/// On the map, or inside `holder`.
void placeThing(Editor& editor, KindId kind, const Spot& spot, std::optional<ThingId> holder = {});
/// The selected things or, if there are none, the things on the selected cells.
void deleteSelection(Editor& editor);
/// The copies go to a neighbouring cell, and become the selection.
void duplicateSelection(Editor& editor);
void turnSelection(Editor& editor, int steps);
/// Negative steps lower them.
void liftSelection(Editor& editor, int steps);

enum class StepSize : std::uint8_t { Fine, WholeCell };
/// Selected cells move by whole cells.
void nudgeSelection(Editor& editor, Heading direction, StepSize stride);

void putThingsInside(Editor& editor, const std::vector<ThingId>& things, ThingId holder);
/// To `spot` or, without one, out of their holders and onto the map where those are.
void putThingsOnMap(Editor& editor, const std::vector<ThingId>& things, const std::optional<Spot>& spot);

/// Goes to where the selected thing leads, such as a teleport's destination. Returns whether it leads anywhere.
bool followSelection(Editor& editor);

} // namespace stygian
