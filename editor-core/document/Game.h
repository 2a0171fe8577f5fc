#pragma once

#include "editor-core/document/Project.h"

#include <memory>

namespace stygian {

struct OpenOptions {
    /// Within a game folder: this save slot instead of the new-game data.
    std::optional<int> saveSlot;
    /// Opens what is left of a file that is cut off or points outside itself, instead of failing.
    bool salvage = false;
};

struct Sample {
    /// As on the command line.
    QString gameId;
    QString gameName;
    /// Writes the sample game into an empty folder.
    std::function<void(const Folder&)> write;
    /// What is best to open, relative to that folder.
    QString entrance;
};

/// A family of games with one engine.
struct Game {
    /// Null if `path` holds nothing of this game. Throws FileError if it does, but cannot be read.
    std::function<std::unique_ptr<Project>(const QString& path, const OpenOptions&)> open;
    std::vector<Sample> samples;
};

} // namespace stygian
