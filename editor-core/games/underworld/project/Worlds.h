#pragma once

#include "editor-core/document/Ids.h"

#include <QString>

namespace stygian::uw {

/// The world of UW2 that a level slot belongs to.
QString worldName(LevelId level);

} // namespace stygian::uw
