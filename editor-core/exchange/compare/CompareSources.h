#pragma once

#include "editor-core/document/Game.h"
#include "editor-core/io/Files.h"

#include <QTemporaryDir>

namespace stygian {

/// A project that is only looked at, with the temporary files that it may live in.
struct ComparedProject {
    std::unique_ptr<QTemporaryDir> folder;
    std::unique_ptr<Project> project;
};

/// How a project's files are opened again, wherever they lie.
struct OpenLocation {
    /// The file that was opened, relative to the root. Empty if that was the root itself.
    QString file;
    std::optional<int> saveSlot;

    static OpenLocation of(const Project& project);
};

/// Its own alone.
Games gameOf(const Project& project);

/// Opens files whose paths are relative to a root. Throws Error.
ComparedProject openFiles(const Games& games, const std::vector<FileContent>& files, const OpenLocation& location);

/// Something to compare a project with. It must not outlive that project.
struct CompareSource {
    QString title;
    /// Throws Error.
    std::function<ComparedProject()> open;
    /// It changes with each save.
    bool isSavedState = false;
};

CompareSource counterpartAt(const Games& games, const QString& path, const QString& title);
CompareSource savedSource(const Project& project);
/// The newest first.
std::vector<CompareSource> backupSources(const Project& project);
/// The new-game data and the other savegames of the project's game.
std::vector<CompareSource> neighbourSources(const Project& project);

} // namespace stygian
