#include "editor-core/document/Saving.h"

#include "editor-core/io/Backups.h"
#include "editor-core/io/JointWrite.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian {
namespace {

bool isOnDiskAlready(const FileContent& file) {
    const QFileInfo info(file.path);
    return info.isFile() && info.size() == static_cast<qint64>(file.bytes.size()) && readFile(file.path) == file.bytes;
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
    std::vector<FileContent> files;
    for (const ProjectFile& file : project.files()) {
        if (file.content) {
            files.push_back({project.root().pathOf(file.name), file.content(Packing::KeepUnedited)});
        }
    }
    writeGameFiles(files);
    project.acceptFilesOnDisk();
    project.history().stack().setClean();
}

void saveAs(Project& project, const QString& path) {
    if (resolvedPath(path) == resolvedPath(project.path())) {
        save(project);
        return;
    }
    if (project.isSingleFile()) {
        writeGameFiles({{path, project.files().front().content(Packing::KeepUnedited)}});
    } else {
        writeGameFiles(filesIn(project, Folder(path), Packing::KeepUnedited));
    }
    project.relocate(path);
    project.history().stack().setClean();
}

std::vector<FileContent> filesIn(const Project& project, const Folder& folder, Packing packing) {
    std::vector<FileContent> files;
    for (const ProjectFile& file : project.files()) {
        files.push_back(
            {folder.pathOf(file.name), file.content ? file.content(packing) : project.root().read(file.name)});
    }
    return files;
}

void exportProject(const Project& project, const QString& out, Packing packing) {
    requireOutsideProject(project, out);
    std::vector<FileContent> files;
    if (out.endsWith(".ark", Qt::CaseInsensitive)) {
        const QFileInfo info(out);
        files.push_back({Folder(info.path()).pathOf(info.fileName()), project.levelArchive(packing)});
    } else {
        files = filesIn(project, Folder(out), packing);
    }
    for (const FileContent& file : files) {
        requireOutsideProject(project, file.path);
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
