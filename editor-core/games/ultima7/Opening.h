#pragma once

#include "editor-core/document/Game.h"

namespace stygian::u7 {

Game game();

/// PATH is a game's folder, its STATIC or patch folder, a file in those, or a mod's .cfg file. See Game.
std::unique_ptr<Project> openUltima7(const QString& path, const OpenOptions& options = {});
/// The game itself, and each of its mods.
std::vector<Offer> offersAround(const QString& path);

} // namespace stygian::u7
