#include "editor-core/io/FileKinds.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Folder.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

#include <algorithm>

namespace stygian {
namespace {

bool startsAlike(const QFileInfo& info, ByteView content, std::size_t length) {
    QFile file(info.filePath());
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(qint64(length)) : QByteArray();
    return content.size() >= length && std::ranges::equal(Bytes(start.begin(), start.end()), content.first(length));
}

bool isOfKind(const QFileInfo& file, FileKind kind, ByteView content) {
    constexpr std::size_t pngSignatureSize = 8;
    constexpr std::size_t blockCountSize = 2;
    const QString suffix = file.suffix().toLower();
    if (kind == FileKind::Picture) {
        return suffix == "png" || startsAlike(file, content, pngSignatureSize);
    }
    if (kind == FileKind::Script) {
        return QStringList{"js", "mjs", "cjs", "ts"}.contains(suffix);
    }
    // Conversations, schedules and screens come in the same container as levels.
    return !QStringList{"CNV", "SCD", "BYT"}.contains(file.baseName().toUpper()) &&
           (suffix == "ark" || startsAlike(file, content, blockCountSize));
}

QString refusalFor(FileKind kind) {
    return kind == FileKind::Picture
               ? Tr::tr("it is not a PNG picture, and is not replaced by one. Choose another name")
           : kind == FileKind::Script
               ? Tr::tr("it is not a script, and is not replaced by one. Choose another name")
               : Tr::tr("it is not a level file, and is not replaced by one. Choose another name");
}

} // namespace

void requireSameKind(const QString& path, FileKind kind, ByteView content) {
    const QFileInfo wanted(path);
    const QString there = Folder(wanted.path()).pathOf(wanted.fileName());
    // A link's name says nothing of what it leads to.
    const QFileInfo file(QFileInfo(there).canonicalFilePath());
    if (file.isFile() && file.size() > 0 && !isOfKind(file, kind, content)) {
        throw FileError(there, refusalFor(kind));
    }
}

} // namespace stygian
