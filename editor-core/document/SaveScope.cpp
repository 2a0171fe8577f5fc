#include "editor-core/document/SaveScope.h"

#include <QDir>

namespace stygian {

bool isOnDiskAlready(const FileContent& file) {
    const QFileInfo info(file.path);
    return info.isFile() && info.size() == static_cast<qint64>(file.bytes.size()) && readFile(file.path) == file.bytes;
}

std::vector<FileContent> filesToSave(const Project& project) {
    std::vector<FileContent> files;
    for (const ProjectFile& file : project.files()) {
        if (file.content) {
            files.push_back({project.root().pathOf(file.name), file.content(Packing::KeepUnedited)});
        }
    }
    for (const SideFile* file : project.editedSideFiles()) {
        files.push_back({file->path(), file->content()});
    }
    return files;
}

SaveScope SaveScope::of(const Project& project) {
    SaveScope reach;
    for (const FileContent& file : filesToSave(project)) {
        if (isOnDiskAlready(file)) {
            continue;
        }
        reach.paths += file.path;
        if (const SideFile* side = project.findSideFile(file.path); side != nullptr && !project.nameOf(*side)) {
            reach.outside += file.path;
        }
    }
    return reach;
}

QString namesOfFiles(const QStringList& paths) {
    QStringList names;
    for (const QString& path : paths) {
        const QFileInfo file(path);
        names += QDir::toNativeSeparators(file.dir().dirName() + '/' + file.fileName());
    }
    return names.join(", ");
}

} // namespace stygian
