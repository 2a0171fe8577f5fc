#include "editor-core/io/Folder.h"

#include "editor-core/io/Files.h"

#include <QDir>

namespace stygian {
namespace {

QString spellingOnDisk(const QDir& folder, const QString& name) {
    if (!folder.exists(name)) {
        for (const QString& entry : folder.entryList(QDir::AllEntries | QDir::Hidden, QDir::Name)) {
            if (entry.compare(name, Qt::CaseInsensitive) == 0) {
                return entry;
            }
        }
    }
    return name;
}

} // namespace

Folder::Folder(const QString& path) : m_path(QDir(path).absolutePath()) {}

QString Folder::name() const {
    return QDir(m_path).dirName();
}

Folder Folder::parent() const {
    return Folder(QFileInfo(m_path).path());
}

QString Folder::pathOf(const QString& name) const {
    QString path = m_path;
    for (const QString& part : name.split('/', Qt::SkipEmptyParts)) {
        const QDir folder(path);
        path = folder.filePath(spellingOnDisk(folder, part));
    }
    return path;
}

bool Folder::hasFile(const QString& name) const {
    return QFileInfo(pathOf(name)).isFile();
}

QStringList Folder::fileNames() const {
    return QDir(m_path).entryList(QDir::Files, QDir::Name);
}

Bytes Folder::read(const QString& name) const {
    return readFile(pathOf(name));
}

} // namespace stygian
