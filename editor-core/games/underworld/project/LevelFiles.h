#pragma once

#include "editor-core/io/Folder.h"

// Telling what holds levels, without opening it.

namespace stygian::uw {

bool isDemoLevel(ByteView bytes);
/// Of its own, or in its DATA.
bool holdsLevels(const Folder& folder);
/// Whether the path itself is a level file or such a folder.
bool namesLevels(const QString& path);

} // namespace stygian::uw
