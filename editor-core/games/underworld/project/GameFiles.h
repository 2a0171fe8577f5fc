#pragma once

#include "editor-core/io/Folder.h"

#include <optional>

namespace stygian::uw {

class UwProject;

/// The folder that the art comes from. Failing that, the DATA folder that the levels are in or beside.
Folder assetDataFolder(const UwProject& project);
/// "DATA", or one of the folders beside it: "CRIT", "CUTS" or "SOUND". It need not exist.
Folder assetFolder(const UwProject& project, const QString& name);
/// The files of those three folders in a game's folder, relative to it.
QStringList assetFileNames(const Folder& game);
/// The game's program or, failing that, the file that stands in for it. See ModelFile.
std::optional<QString> modelFilePath(const UwProject& project);

} // namespace stygian::uw
