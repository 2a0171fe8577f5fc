#include "editor-core/io/FileKinds.h"

#include "editor-core/io/ByteReader.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Folder.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace stygian {
namespace {

constexpr std::size_t blockCountSize = 2;

Bytes startOf(const QFileInfo& info, std::size_t length) {
    QFile file(info.filePath());
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(qint64(length)) : QByteArray();
    return {start.begin(), start.end()};
}

bool startsAlike(const QFileInfo& file, ByteView content, std::size_t length) {
    return content.size() >= length && std::ranges::equal(startOf(file, length), content.first(length));
}

/// Each game's level archive opens with its own count of blocks.
bool opensLikeLevelArchive(ByteView start) {
    const int count = start.size() >= blockCountSize ? ByteReader(start).u16() : 0;
    return count == 135 || count == 320;
}

bool isReadByGame(const QFileInfo& file) {
    static const QRegularExpression gameFolder("^(DATA|SAVE\\d)$", QRegularExpression::CaseInsensitiveOption);
    const Folder folder(file.path());
    return file.fileName().compare("LEV.ARK", Qt::CaseInsensitive) == 0 &&
           (gameFolder.match(folder.name()).hasMatch() || folder.hasFile("PLAYER.DAT") ||
            folder.hasFile("STRINGS.PAK"));
}

bool isOfKind(const QFileInfo& file, FileKind kind, ByteView content) {
    constexpr std::size_t pngSignatureSize = 8;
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

void requireSameGame(const FileContent& file) {
    const QFileInfo there(file.path);
    if (there.isFile() && (isReadByGame(there) || isReadByGame(QFileInfo(there.canonicalFilePath()))) &&
        opensLikeLevelArchive(file.bytes) && opensLikeLevelArchive(startOf(there, blockCountSize)) &&
        !startsAlike(there, file.bytes, blockCountSize)) {
        throw FileError(file.path,
                        Tr::tr("it belongs to the other Underworld game, which could not play these levels"));
    }
}

} // namespace stygian
