#pragma once

#include "editor-core/exchange/delta/States.h"

namespace stygian {

/// Which thing of the old level each thing of the new one is, by their ids. The others were added.
using Matches = std::map<ThingId, ThingId>;

/// Ids alone do not tell: games and tools use a freed id again, and give a moved thing a new one.
Matches matchThings(const ThingStore& store, const ThingStates& old, const ThingStates& now);

} // namespace stygian
