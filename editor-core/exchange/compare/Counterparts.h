#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/io/Files.h"

#include <QTemporaryDir>

namespace stygian {

/// A project that is only looked at, with the temporary files that it may live in.
struct Counterpart {
    std::unique_ptr<QTemporaryDir> folder;
    std::unique_ptr<Project> project;
};

/// How a project's files are opened again, wherever they lie.
struct Entrance {
    /// The file that was opened, relative to the root. Empty if that was the root itself.
    QString file;
    std::optional<int> saveSlot;

    static Entrance of(const Project& project);
};

/// Opens files whose paths are relative to a root. Throws Error.
Counterpart openFiles(const std::vector<FileContent>& files, const Entrance& entrance);

/// Something to compare a project with. It must not outlive that project.
struct CounterpartSource {
    QString title;
    /// Throws Error.
    std::function<Counterpart()> open;
    /// It changes with each save.
    bool isSavedState = false;
};

CounterpartSource counterpartAt(const QString& path, const QString& title);
CounterpartSource savedSource(const Project& project);
/// The newest first.
std::vector<CounterpartSource> backupSources(const Project& project);
/// The new-game data and the other savegames of the project's game.
std::vector<CounterpartSource> neighbourSources(const Project& project);

} // namespace stygian
