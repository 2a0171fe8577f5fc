#pragma once

#include "editor-core/games/underworld/project/RegionContent.h"

namespace stygian::uw {

/// Rewrites the entries of a clip's content as those of the level's own mapping, taking unused entries for the
/// textures that it lacks. Returns what the user should be told.
QStringList matchTextures(UwLevel& level, const CellSet& cells, RegionContent& content);

} // namespace stygian::uw
