#include "editor-core/io/Folder.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/Images.h"
#include "editor-core/io/PlainWrite.h"

#include <QDir>
#include <QHash>

namespace stygian {
namespace {

QStringList entriesOf(const QString& folder, QDir::Filters kinds) {
    if (const auto inImage = QFileInfo(folder).isDir() ? std::nullopt : splitAtImage(folder)) {
        const ImageListing listing = listInImage(*inImage);
        return (kinds.testFlag(QDir::Files) ? listing.files : QStringList()) +
               (kinds.testFlag(QDir::Dirs) ? listing.folders : QStringList());
    }
    return QDir(folder).entryList(kinds | QDir::NoDotAndDotDot, QDir::Name);
}

QString storedSpelling(const QDir& folder, const QString& name) {
    if (folder.exists(name)) {
        return name;
    }
    if (const auto inImage = folder.exists() ? std::nullopt : splitAtImage(folder.path())) {
        return spellingInImage(*inImage, name);
    }
    const QStringList entries =
        folder.entryList(QDir::Files | QDir::Dirs | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name);
    const auto found = std::ranges::find_if(
        entries, [&](const QString& entry) { return entry.compare(name, Qt::CaseInsensitive) == 0; });
    return found == entries.end() ? name : *found;
}

/// The files that a copy reads, and where each goes.
struct CopyPlan {
    void add(const Folder& source, const Folder& destination, const std::function<bool(const QString&)>& isWanted) {
        // Asking the disk for each name's spelling would list the growing folder again and again.
        QHash<QString, QString> spellings;
        const QDir target(destination.path());
        for (const QString& name :
             target.entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name | QDir::Reversed)) {
            spellings[name.toCaseFolded()] = name;
        }
        const auto targetOf = [&](const QString& name) {
            QString& spelling = spellings[name.toCaseFolded()];
            spelling = spelling.isEmpty() ? name : spelling;
            return target.filePath(target.exists(name) ? name : spelling);
        };
        for (const QString& name : source.fileNames()) {
            if (!isWanted || isWanted(name)) {
                sources += source.pathOf(name);
                targets += targetOf(name);
            }
        }
        for (const QString& name : source.folderNames()) {
            if ((!isWanted || isWanted(name)) && !isSameOrInside(destination.path(), source.pathOf(name))) {
                add(source.folder(name), Folder(targetOf(name)), {});
            }
        }
    }

    QStringList sources;
    QStringList targets;
};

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
    // Exult finds no lower-case name in an upper-case folder, so new names follow a folder that turned out to be one.
    bool isUpperCase = false;
    for (const QString& part : name.split('/', Qt::SkipEmptyParts)) {
        const QDir folder(path);
        const QString stored = storedSpelling(folder, isUpperCase && !folder.exists(part) ? part.toUpper() : part);
        isUpperCase = (isUpperCase || stored != part) && stored == part.toUpper();
        path = folder.filePath(stored);
    }
    return path;
}

bool Folder::exists() const {
    return QFileInfo(m_path).isDir() ||
           (splitAtImage(m_path) && !entriesOf(m_path, QDir::Files | QDir::Dirs).isEmpty());
}

bool Folder::hasFile(const QString& name) const {
    const QFileInfo file(pathOf(name));
    return file.isFile() ||
           (splitAtImage(file.path()) && entriesOf(file.path(), QDir::Files).contains(file.fileName()));
}

QStringList Folder::fileNames() const {
    return entriesOf(m_path, QDir::Files);
}

QStringList Folder::folderNames() const {
    return entriesOf(m_path, QDir::Dirs | QDir::NoSymLinks);
}

Bytes Folder::read(const QString& name) const {
    return readFile(pathOf(name));
}

void Folder::copyTo(const Folder& destination, const std::function<bool(const QString&)>& isWanted) const {
    CopyPlan plan;
    plan.add(*this, destination, isWanted);
    readFiles(plan.sources,
              [&](qsizetype index, const Bytes& content) { writeFilePlainly(plan.targets[index], content); });
}

} // namespace stygian
