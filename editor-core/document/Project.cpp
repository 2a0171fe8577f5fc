#include "editor-core/document/Project.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/Images.h"

#include <QFileInfo>

namespace stygian {

std::vector<Level*> Project::levels() {
    std::vector<Level*> readable;
    for (const LevelEntry& entry : levelEntries()) {
        if (Level* found = level(entry.id)) {
            readable.push_back(found);
        }
    }
    return readable;
}

QString Project::levelName(LevelId id) const {
    for (const LevelEntry& entry : levelEntries()) {
        if (entry.id == id) {
            return entry.name;
        }
    }
    return tr("Level %1").arg(raw(id));
}

void Project::addFile(ProjectFile file) {
    file.fingerprint = file.content ? fingerprintOfFile(m_root.pathOf(file.name)) : QString();
    m_files.push_back(std::move(file));
}

QStringList Project::editablePaths() const {
    QStringList paths;
    for (const ProjectFile& file : m_files) {
        if (file.content) {
            paths += m_root.pathOf(file.name);
        }
    }
    return paths;
}

QStringList Project::filesChangedOnDisk() const {
    QStringList names;
    for (const ProjectFile& file : m_files) {
        if (file.content && fingerprintOfFile(m_root.pathOf(file.name)) != file.fingerprint) {
            names += file.name;
        }
    }
    return names;
}

void Project::acceptFilesOnDisk() {
    for (ProjectFile& file : m_files) {
        file.fingerprint = file.content ? fingerprintOfFile(m_root.pathOf(file.name)) : QString();
    }
}

QString Project::readOnlyReason() const {
    for (const QString& path : editablePaths()) {
        const QFileInfo file(path);
        if (const auto inImage = splitAtImage(path)) {
            return tr("These levels are inside %1, where they cannot be changed.")
                .arg(QFileInfo(inImage->image).fileName());
        }
        if (file.isFile() && !(file.isWritable() && QFileInfo(file.path()).isWritable())) {
            return tr("%1 is read-only, or lies in a folder that is.").arg(file.fileName());
        }
    }
    return {};
}

QString Project::title() const {
    return m_path == m_root.path() ? m_root.name() : m_root.name() + '/' + QFileInfo(m_path).fileName();
}

void Project::relocate(const QString& path) {
    const QFileInfo info(path);
    if (isSingleFile()) {
        m_root = Folder(info.absolutePath());
        m_files.front().name = info.fileName();
        m_path = info.absoluteFilePath();
    } else {
        m_root = Folder(path);
        m_path = m_root.path();
    }
    acceptFilesOnDisk();
    emit relocated();
}

} // namespace stygian
