#include "editor-core/document/Saving.h"

#include "editor-core/io/Backups.h"
#include "editor-core/io/Error.h"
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
    for (const FileContent& file : files) {
        if (!isOnDiskAlready(file)) {
            keepOriginal(file.path);
            writeFileAtomically(file.path, file.bytes);
        }
    }
}

void save(Project& project) {
    std::vector<FileContent> files;
    for (const ProjectFile& file : project.files()) {
        if (file.content) {
            files.push_back({project.root().pathOf(file.name), file.content(Packing::KeepUnedited)});
        }
    }
    writeGameFiles(files);
    project.history().stack().setClean();
}

void saveAs(Project& project, const QString& path) {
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

void requireOutsideProject(const Project& project, const QString& out) {
    const auto isOut = [&](const ProjectFile& file) { return isSameOrInside(out, project.root().pathOf(file.name)); };
    if (isSameOrInside(out, project.path()) || std::ranges::any_of(project.files(), isOut)) {
        throw FileError(out, Tr::tr("the output must lie outside the input, %1").arg(project.path()));
    }
}

} // namespace stygian
