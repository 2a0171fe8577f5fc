#include "editor-core/io/Files.h"

#include "editor-core/io/Images.h"
#include "editor-core/io/PlainWrite.h"
#include "editor-core/io/Tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>

namespace stygian {

FileError oversizedFile(const QString& path) {
    return {path, Tr::tr("it is too large: no game file is over %1 MB").arg(largestFileSize >> 20)};
}

FileError unwritableFile(const QString& path, const QString& reason) {
    return {path, Tr::tr("it cannot be written (%1)").arg(reason)};
}

Bytes readFile(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists()) {
        if (const auto inImage = splitAtImage(path)) {
            return readInImage(*inImage);
        }
        throw FileError(path, Tr::tr("there is no such file"));
    }
    // A pipe or a device could block for ever.
    if (!info.isFile()) {
        throw FileError(path, Tr::tr("it is not an ordinary file"));
    }
    if (info.size() > largestFileSize) {
        throw oversizedFile(path);
    }
    QFile file(path);
    Bytes bytes(static_cast<std::size_t>(info.size()));
    if (!file.open(QIODevice::ReadOnly) ||
        file.read(reinterpret_cast<char*>(bytes.data()), info.size()) != info.size()) {
        throw FileError(path, Tr::tr("it cannot be read (%1)").arg(file.errorString()));
    }
    return bytes;
}

void writeFileAtomically(const QString& path, ByteView bytes) {
    const QFileInfo info(path);
    if (info.exists() && !info.isFile()) {
        throw FileError(path, Tr::tr("it cannot be replaced, since it is not an ordinary file"));
    }
    QSaveFile file(path);
    openAndWrite(file, bytes);
    if (!file.commit()) {
        throw unwritableFile(path, file.errorString());
    }
}

QString fingerprintOf(ByteView bytes) {
    return QString::fromLatin1(
        QCryptographicHash::hash(QByteArrayView(bytes.data(), std::ssize(bytes)), QCryptographicHash::Sha1).toHex());
}

QString fingerprintOfFile(const QString& path) {
    try {
        return fingerprintOf(readFile(path));
    } catch (const FileError&) {
        return {};
    }
}

void requireNewOrEmptyFolder(const QString& path) {
    const QFileInfo info(path);
    if (info.exists() &&
        !(info.isDir() && QDir(path).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot))) {
        throw FileError(path, Tr::tr("this needs a new or empty folder"));
    }
}

QString resolvedPath(const QString& path) {
    const QFileInfo info(path);
    if (info.exists()) {
        return info.canonicalFilePath();
    }
    const QFileInfo absolute(info.absoluteFilePath());
    if (absolute.path() == absolute.filePath()) {
        return absolute.filePath();
    }
    return QDir::cleanPath(resolvedPath(absolute.path()) + '/' + absolute.fileName());
}

bool isSameOrInside(const QString& path, const QString& container) {
    const QString inner = resolvedPath(path);
    const QString outer = resolvedPath(container);
    return inner == outer || inner.startsWith(outer.endsWith('/') ? outer : outer + '/');
}

QString pathFromTyping(const QString& text) {
    QString path = QDir::fromNativeSeparators(text.trimmed());
    if (path.size() > 1 && path.startsWith('"') && path.endsWith('"')) {
        path = path.sliced(1, path.size() - 2);
    }
    return path.startsWith("~/") ? QDir::homePath() + path.sliced(1) : path;
}

QString dataHome() {
    return qEnvironmentVariable("STYGIAN_DATA_HOME",
                                QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/stygian");
}

} // namespace stygian
