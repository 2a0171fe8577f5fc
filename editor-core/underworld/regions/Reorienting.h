#pragma once

#include "editor-core/document/Orientation.h"
#include "editor-core/underworld/level/UwLevel.h"

namespace stygian::uw {

/// Turns all that the record says of directions and of places within its tile.
void reorient(Edition edition, ObjectRecord& record, Orientation orientation);

/// The areas of the traps among `objects`, noted before they are moved. A trap's area runs north-east from its target,
/// so once it has been turned or flipped the trap must aim at another corner.
std::map<Slot, Area> trapAreas(const ObjectTable& table, const std::vector<Slot>& objects);
void aimAtArea(UwLevel& level, Slot trap, Area area);

} // namespace stygian::uw
