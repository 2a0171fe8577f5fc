#pragma once

#include "editor-core/document/Game.h"

namespace stygian {

/// The one place that lists the games.
std::vector<Game> games();
std::vector<Sample> samples();

/// Asks each game in turn. Throws Error, naming the path and the cause.
std::unique_ptr<Project> openProject(const QString& path, const OpenOptions& options = {});

/// Writes a sample game into a folder that is empty or does not exist, and returns the path that is best to open.
QString writeSample(const QString& gameId, const QString& folder);

} // namespace stygian
