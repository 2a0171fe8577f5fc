#include "editor-core/io/Backups.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/JsonNode.h"
#include "editor-core/io/JsonText.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLocale>

#include <set>

namespace stygian {
namespace {

constexpr int backupFormatVersion = 1;

/// One for each folder of the user's: its name for people, and a hash of its path to keep namesakes apart.
QDir backupFolderOf(const QString& path) {
    const QDir source = QFileInfo(resolvedPath(path)).dir();
    const QByteArray hash = QCryptographicHash::hash(source.path().toUtf8(), QCryptographicHash::Sha1);
    return {dataHome() + "/backups/" + source.dirName().left(40) + '-' + QString::fromLatin1(hash.toHex().left(12))};
}

QString copyPath(const QString& path, const QString& generation) {
    return backupFolderOf(path).filePath(generation + '/' + QFileInfo(resolvedPath(path)).fileName());
}

/// The saves that have a copy of the file, oldest first. Each is named by its time in milliseconds.
std::vector<qint64> savesOf(const QString& path) {
    std::vector<qint64> saves;
    for (const QString& name : backupFolderOf(path).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (name.toLongLong() > 0 && QFileInfo::exists(copyPath(path, name))) {
            saves.push_back(name.toLongLong());
        }
    }
    std::ranges::sort(saves);
    return saves;
}

/// The user's folder that they came from. Empty if that cannot be told.
QString sourceOfBackups(const QDir& folder) {
    try {
        return JsonNode::read(folder.filePath("about.json"))[u"folder"].text();
    } catch (const Error&) {
        return {};
    }
}

/// The paths, and the files that were saved together with one of them, wherever those lie.
QStringList withCompanions(QStringList paths) {
    std::set<QString> generations;
    std::set<QString> known;
    for (const QString& path : std::as_const(paths)) {
        known.insert(resolvedPath(path));
        std::ranges::transform(savesOf(path), std::inserter(generations, generations.end()),
                               [](qint64 time) { return QString::number(time); });
    }
    for (const QFileInfo& entry : QDir(dataHome() + "/backups").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const QDir folder(entry.filePath());
        const QString source = sourceOfBackups(folder);
        for (const QString& generation : source.isEmpty() ? QStringList() : folder.entryList(QDir::Dirs)) {
            if (!generations.contains(generation)) {
                continue;
            }
            for (const QString& name : QDir(folder.filePath(generation)).entryList(QDir::Files)) {
                if (const QString path = QDir(source).filePath(name); known.insert(path).second) {
                    paths += path;
                }
            }
        }
    }
    return paths;
}

void removeCopy(const QString& copy) {
    QFile::remove(copy);
    QDir().rmdir(QFileInfo(copy).path());
}

} // namespace

QString originalBackupPath(const QString& path) {
    return copyPath(path, "original");
}

QString titleOf(const Backup& backup) {
    const QString time =
        QLocale().toString(backup.time.date(), QLocale::ShortFormat) + ' ' + backup.time.time().toString();
    QStringList names;
    for (const auto& [path, copy] : backup.copies) {
        names += QFileInfo(path).fileName();
    }
    return (backup.isOriginal ? Tr::tr("The first original, kept on %1 (%2)")
                              : Tr::tr("As it was before the save of %1 (%2)"))
        .arg(time, names.join(", "));
}

PendingBackup::PendingBackup(const QStringList& paths) : m_paths(paths) {
    // Later than every other, even if the clock has been set back.
    qint64 time = QDateTime::currentMSecsSinceEpoch();
    for (const QString& path : paths) {
        const std::vector<qint64> saves = savesOf(path);
        time = saves.empty() ? time : std::max(time, saves.back() + 1);
    }
    for (const QString& path : paths) {
        if (!QFileInfo(path).isFile()) {
            continue;
        }
        const Bytes content = readFile(path);
        if (!QFileInfo::exists(originalBackupPath(path))) {
            const JsonMembers about = JsonMembers()
                                          .add("version", backupFormatVersion)
                                          .addText("folder", QFileInfo(resolvedPath(path)).path());
            writeFileAtomically(backupFolderOf(path).filePath("about.json"), utf8Of(about.asBlock() + '\n'));
            writeFileAtomically(originalBackupPath(path), content);
        }
        writeFileAtomically(m_copies.emplace_back(copyPath(path, QString::number(time))), content);
    }
}

PendingBackup::~PendingBackup() {
    std::ranges::for_each(m_copies, removeCopy);
}

void PendingBackup::confirm() {
    m_copies.clear();
    for (const QString& path : std::as_const(m_paths)) {
        const std::vector<qint64> saves = savesOf(path);
        for (std::size_t i = 0; i + keptSaveCount < saves.size(); ++i) {
            removeCopy(copyPath(path, QString::number(saves[i])));
        }
    }
}

std::vector<Backup> backupsOf(const QStringList& paths) {
    // The originals go under time 0.
    std::map<qint64, Backup, std::greater<>> byTime;
    for (const QString& path : paths) {
        for (const qint64 time : savesOf(path)) {
            byTime[time].time = QDateTime::fromMSecsSinceEpoch(time);
        }
    }
    for (const QString& path : withCompanions(paths)) {
        // A file that one save left out was still as the next save found it.
        std::optional<qint64> next;
        const std::vector<qint64> saves = savesOf(path);
        for (auto& [time, backup] : byTime) {
            next = std::ranges::binary_search(saves, time) ? std::optional(time) : next;
            if (next && time != 0) {
                backup.copies[path] = copyPath(path, QString::number(*next));
            }
        }
        if (const QFileInfo original(originalBackupPath(path)); original.exists()) {
            byTime[0].time =
                byTime[0].isOriginal ? std::min(byTime[0].time, original.lastModified()) : original.lastModified();
            byTime[0].isOriginal = true;
            byTime[0].copies[path] = original.filePath();
        }
    }
    std::vector<Backup> backups;
    backups.reserve(byTime.size());
    for (const auto& [time, backup] : byTime) {
        backups.push_back(backup);
    }
    return backups;
}

} // namespace stygian
