#include "editor-core/document/Project.h"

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
    emit relocated();
}

} // namespace stygian
