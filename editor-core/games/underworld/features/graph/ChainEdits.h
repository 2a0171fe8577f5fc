#pragma once

#include "editor-core/games/underworld/project/UwProject.h"

// The edits that the graph offers. Each needs an open Transaction, and throws Refusal where it cannot be done.

namespace stygian::uw {

/// A wire from a node's port to a step, or to a door, which gets a trap for it.
void wireNodes(UwLevel& level, Slot from, Outcome outcome, Slot to);
/// After `after`, a step or an object, if it has room for one. Otherwise it lies on `tile`.
Slot addNode(UwLevel& level, ItemId item, Slot after, Cell tile);
/// The traps that follow a removed trap stay, unwired. Its triggers go with it.
void removeNodes(UwLevel& level, const std::vector<Slot>& nodes);

} // namespace stygian::uw
