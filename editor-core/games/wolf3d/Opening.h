#pragma once

#include "editor-core/document/Game.h"

namespace stygian::wolf {

Game game();

/// PATH is a folder with a MAPHEAD, or any file of a set. See Game.
std::unique_ptr<Project> openWolfenstein(const QString& path, const OpenOptions& options = {});
/// One for each set.
std::vector<Offer> offersAround(const QString& path);

} // namespace stygian::wolf
