#pragma once

#include "editor-core/io/Folder.h"
#include "editor-core/launch/Launch.h"

#include <optional>

namespace stygian {

QString nameOf(Runner runner);

/// The program that the user chose if that still runs, else one on the PATH, else one that came with the game.
std::optional<QString> findRunner(Runner runner, const QString& chosen, const std::vector<Folder>& gameFolders);

} // namespace stygian
