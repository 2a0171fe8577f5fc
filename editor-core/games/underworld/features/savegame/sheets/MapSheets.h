#pragma once

#include "editor-core/document/Sheet.h"

namespace stygian::uw {

class UwLevel;

/// "automap": a row of tiles to a row, and no rows while the player has not been on the level.
Sheet automapSheet(UwLevel& level);
/// "mapNotes", without those that the player has erased.
Sheet mapNotesSheet(UwLevel& level);

} // namespace stygian::uw
