#pragma once

#include "editor-core/document/Link.h"
#include "editor-core/document/Thing.h"
#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

class UwLevel;

Thing lookOfObject(const UwLevel& level, Slot slot);

/// One for each link that leaves its place: to a trap, to what a trap acts on, and to a teleport's destination.
std::vector<Arrow> arrowsOf(const UwLevel& level);
std::vector<Zone> zonesOf(const UwLevel& level);

} // namespace stygian::uw
