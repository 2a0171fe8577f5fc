#include "editor-core/io/Backups.h"

#include "editor-core/io/Files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

namespace stygian {
namespace {

constexpr int backupFormatVersion = 1;

/// One for each folder of the user's: its name for people, and a hash of its path to keep namesakes apart.
QDir backupFolderFor(const QDir& source) {
    const QByteArray hash = QCryptographicHash::hash(source.path().toUtf8(), QCryptographicHash::Sha1);
    return {dataHome() + "/backups/" + source.dirName().left(40) + '-' + QString::fromLatin1(hash.toHex().left(12))};
}

} // namespace

QString originalBackupPath(const QString& path) {
    const QFileInfo file(resolvedPath(path));
    return backupFolderFor(file.dir()).filePath("original/" + file.fileName());
}

void keepOriginal(const QString& path) {
    const QFileInfo file(resolvedPath(path));
    const QString backup = originalBackupPath(path);
    if (!file.isFile() || QFileInfo::exists(backup)) {
        return;
    }
    const QByteArray about =
        QJsonDocument(QJsonObject{{"version", backupFormatVersion}, {"folder", file.path()}}).toJson();
    writeFileAtomically(backupFolderFor(file.dir()).filePath("about.json"), Bytes(about.begin(), about.end()));
    writeFileAtomically(backup, readFile(path));
}

} // namespace stygian
