#include "editor-core/document/Saving.h"

#include "editor-core/document/SaveScope.h"
#include "editor-core/io/Backups.h"
#include "editor-core/io/FileKinds.h"
#include "editor-core/io/Images.h"
#include "editor-core/io/JointWrite.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian {
namespace {

/// Edits that `out` has no place for must not be dropped in silence.
void requirePlaceForSideFiles(const Project& project, const QString& out, bool isOneFile) {
    for (const SideFile* file : project.editedSideFiles()) {
        const bool hasPlace = !isOneFile && project.nameOf(*file);
        if (hasPlace || isOnDiskAlready({file->path(), file->content()})) {
            continue;
        }
        throw FileError(
            out, project.nameOf(*file)
                     ? Tr::tr("one level file cannot hold the edits to %1. Write to a folder instead").arg(file->name())
                     : Tr::tr("it cannot hold the edits to %1, which lies outside what was opened. Save in "
                              "place, or open the game's whole folder")
                           .arg(file->name()));
    }
}

} // namespace

void writeGameFiles(const std::vector<FileContent>& files) {
    std::vector<FileContent> changed;
    std::ranges::remove_copy_if(files, std::back_inserter(changed), isOnDiskAlready);
    if (changed.empty()) {
        return;
    }
    // The unchanged ones too, so that each backup is a whole state.
    QStringList paths;
    std::ranges::transform(files, std::back_inserter(paths), &FileContent::path);
    PendingBackup backup(paths);
    writeJointly(changed);
    backup.confirm();
}

void save(Project& project) {
    if (const QString reason = project.readOnlyReason(); !reason.isEmpty()) {
        throw Error(reason);
    }
    if (const QStringList changed = project.filesChangedOnDisk(); !changed.isEmpty()) {
        throw FileError(project.root().pathOf(changed.front()),
                        Tr::tr("another program has changed it since it was opened"));
    }
    writeGameFiles(filesToSave(project));
    project.acceptFilesOnDisk();
    project.history().stack().setClean();
}

void saveAs(Project& project, const QString& path) {
    if (resolvedPath(path) == resolvedPath(project.path())) {
        save(project);
        return;
    }
    requirePlaceForSideFiles(project, path, project.isSingleFile());
    std::vector<FileContent> files;
    if (project.isSingleFile()) {
        files.push_back({path, project.files().front().content(Packing::KeepUnedited)});
        requireSameKind(path, FileKind::LevelArchive, files.front().bytes);
    } else {
        files = filesIn(project, Folder(path), Packing::KeepUnedited);
    }
    std::ranges::for_each(files, requireSameGame);
    writeGameFiles(files);
    project.relocate(path);
    project.history().stack().setClean();
}

std::vector<FileContent> contentsOf(const Folder& root, const std::vector<ProjectFile>& files, Packing packing) {
    std::vector<FileContent> contents;
    QStringList paths;
    std::vector<std::size_t> places;
    for (const ProjectFile& file : files) {
        if (!file.content) {
            paths += root.pathOf(file.name);
            places.push_back(contents.size());
        }
        contents.push_back({file.name, file.content ? file.content(packing) : Bytes()});
    }
    readFiles(paths, [&](qsizetype index, const Bytes& bytes) { contents[places[index]].bytes = bytes; });
    return contents;
}

std::vector<FileContent> filesIn(const Project& project, const Folder& folder, Packing packing) {
    std::vector<FileContent> files = contentsOf(project.root(), project.files(), packing);
    for (FileContent& file : files) {
        file.path = folder.pathOf(file.path);
    }
    for (const SideFile* file : project.editedSideFiles()) {
        if (const auto name = project.nameOf(*file)) {
            const QString path = folder.pathOf(*name);
            std::erase_if(files, [&](const FileContent& other) { return other.path == path; });
            files.push_back({path, file->content()});
        }
    }
    return files;
}

void exportProject(const Project& project, const QString& out, Packing packing) {
    requireOutsideProject(project, out);
    std::vector<FileContent> files;
    const bool isOneFile = out.endsWith(".ark", Qt::CaseInsensitive);
    requirePlaceForSideFiles(project, out, isOneFile);
    if (isOneFile) {
        const QFileInfo info(out);
        files.push_back({Folder(info.path()).pathOf(info.fileName()), levelArchiveOf(project, packing)});
        requireSameKind(out, FileKind::LevelArchive, files.front().bytes);
    } else {
        files = filesIn(project, Folder(out), packing);
    }
    for (const FileContent& file : files) {
        requireOutsideProject(project, file.path);
        requireSameGame(file);
    }
    writeGameFiles(files);
}

void requireOutside(const QString& input, const QString& out) {
    if (isSameOrInside(out, input)) {
        throw FileError(out, Tr::tr("the output must lie outside the input, %1").arg(input));
    }
}

void requireOutsideProject(const Project& project, const QString& out) {
    requireOutside(project.path(), out);
    for (const QString& path : project.editablePaths()) {
        requireOutside(path, out);
    }
}

} // namespace stygian
