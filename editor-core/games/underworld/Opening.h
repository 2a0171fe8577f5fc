#pragma once

#include "editor-core/document/Game.h"
#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::uw {

Game game();

/// Opens a game folder, a save folder or a level file. Null if there is nothing of Underworld at `path`.
/// Throws FileError if there is, and no level of it can be read.
std::unique_ptr<UwProject> openUnderworld(const QString& path, const OpenOptions& options = {});

} // namespace stygian::uw
