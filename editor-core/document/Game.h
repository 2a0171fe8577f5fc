#pragma once

#include "editor-core/document/Project.h"

#include <memory>

namespace stygian {

struct OpenOptions {
    /// Within a game folder: this save slot instead of the new-game data.
    std::optional<int> saveSlot;
    /// Opens what is left of a file that is cut off or points outside itself, instead of failing.
    bool salvage = false;
    /// Within a folder that holds several sets of Wolfenstein files: the extension of the one to open.
    QString set;
};

struct Sample {
    /// As on the command line.
    QString gameId;
    QString gameName;
    /// Writes the sample game into an empty folder.
    std::function<void(const Folder&)> write;
    /// What is best to open, relative to that folder.
    QString openPath;
};

/// One of the things that can be opened in a game's folder.
struct Offer {
    QString path;
    QString title;
    QString detail;
    /// What editing it affects.
    QString effect;
    /// The path that was asked about leaves no doubt that this one is meant.
    bool isMeant = false;
};

/// A family of games with one engine. Each of its projects offers it as an ability.
struct Game final {
    /// Null if `path` holds nothing of this game. Throws FileError if it does, but cannot be read.
    std::function<std::unique_ptr<Project>(const QString& path, const OpenOptions&)> open;
    std::vector<Sample> samples;
    /// What there is to open in or around a path. Empty if the path should be opened as it is.
    std::function<std::vector<Offer>(const QString& path)> offers;
    /// Where the game is installed on this computer.
    std::function<QStringList()> installs;
    /// Only for a game that looks far below and around a path: whether the path itself holds its levels. If it does
    /// not, the other games are asked first.
    std::function<bool(const QString& path)> holdsLevels;
};
using Games = std::vector<Game>;

/// Asks each game in turn. Throws Error, naming the path and the cause.
std::unique_ptr<Project> openProject(const Games& games, const QString& path, const OpenOptions& options = {});
/// Of the first game that has any. Throws Error for a damaged image.
std::vector<Offer> offersAround(const Games& games, const QString& path);

} // namespace stygian
