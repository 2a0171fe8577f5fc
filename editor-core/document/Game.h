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

/// A family of games with one engine.
struct Game {
    /// Null if `path` holds nothing of this game. Throws FileError if it does, but cannot be read.
    std::function<std::unique_ptr<Project>(const QString& path, const OpenOptions&)> open;
    std::vector<Sample> samples;
    /// What there is to open in or around a path. Empty if the path should be opened as it is.
    std::function<std::vector<Offer>(const QString& path)> offers;
    /// Where the game is installed on this computer.
    std::function<QStringList()> installs;
    /// See Cell.
    bool countsRowsFromNorth = false;
};

} // namespace stygian
