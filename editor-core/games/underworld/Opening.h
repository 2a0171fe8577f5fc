#pragma once

#include "editor-core/document/Game.h"
#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::uw {

/// Whether the path itself is a level file, or a folder with levels of its own or in its DATA.
bool namesLevels(const QString& path);

/// Opens a game folder, a save folder or a level file. Null if there is nothing of Underworld at `path`.
/// Throws FileError if there is, and no level of it can be read.
std::unique_ptr<UwProject> openUnderworld(const QString& path, const OpenOptions& options = {});

} // namespace stygian::uw
