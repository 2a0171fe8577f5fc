#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/io/Files.h"

namespace stygian {

// All of these throw Error, and then leave the project unsaved.

/// Backs the files up, and writes those that differ from what is on disk: all of them or none.
void writeGameFiles(const std::vector<FileContent>& files);

/// It refuses a read-only project, and files that another program has changed. See Project::acceptFilesOnDisk.
void save(Project& project);

/// Writes the project to `path`, where it lives from then on: a file if it is a single file, else a folder.
void saveAs(Project& project, const QString& path);

/// By their names. Those without content of their own are read from below `root`.
std::vector<FileContent> contentsOf(const Folder& root, const std::vector<ProjectFile>& files, Packing packing);
/// Every file of the project as it would lie in `folder`.
std::vector<FileContent> filesIn(const Project& project, const Folder& folder, Packing packing);

/// To one level archive if `out` ends in ".ark", else to a folder. It refuses to write into the project itself.
void exportProject(const Project& project, const QString& out, Packing packing);

void requireOutside(const QString& input, const QString& out);
/// Throws if writing `out` would touch what the project was opened from.
void requireOutsideProject(const Project& project, const QString& out);

} // namespace stygian
