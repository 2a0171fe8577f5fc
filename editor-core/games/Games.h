#pragma once

#include "editor-core/document/Game.h"

namespace stygian {

/// The one place that lists the games.
Games games();
std::vector<Sample> samples();

/// These two ask every game. The first throws Error for a damaged image.
std::vector<Offer> offersAround(const QString& path);
QStringList installedGames();

/// Asks each game in turn. Throws Error, naming the path and the cause.
std::unique_ptr<Project> openProject(const QString& path, const OpenOptions& options = {});

/// Whether a clip or a stamp of the one game can be pasted into the other.
bool sharesEngine(const QString& gameId, const QString& otherId);

/// Into a folder that is empty or does not exist.
void writeSample(const QString& gameId, const QString& folder);
/// The path to open of the user's own copy of a sample, which is written the first time.
QString installedSample(const QString& gameId);

} // namespace stygian
