#pragma once

#include "editor-core/io/Bytes.h"
#include "editor-core/io/Error.h"

#include <QString>

namespace stygian {

/// No file of any supported game comes near this size.
constexpr qint64 largestFileSize = 64LL * 1024 * 1024;

/// A file's content, with its path: absolute, or relative to a folder that the context gives.
struct FileContent {
    QString path;
    Bytes bytes;
};

FileError oversizedFile(const QString& path);
FileError unwritableFile(const QString& path, const QString& reason);

/// Also from inside an image. Throws FileError for anything but a readable, ordinary file of at most `largestFileSize`.
Bytes readFile(const QString& path);

/// Replaces the file in one step, creating its folder if need be. On failure the old file stays whole.
void writeFileAtomically(const QString& path, ByteView bytes);

/// Tells one content from another. That of a file which cannot be read is empty.
QString fingerprintOf(ByteView bytes);
QString fingerprintOfFile(const QString& path);

/// Throws FileError for a file, and for a folder with anything in it.
void requireNewOrEmptyFolder(const QString& path);

/// The absolute path without symbolic links, also where its last parts do not exist yet.
QString resolvedPath(const QString& path);

bool isSameOrInside(const QString& path, const QString& container);

/// A path as people type or paste it: with spaces or quotes around it, or "~" for the home folder.
QString pathFromTyping(const QString& text);

/// Where the editor keeps backups and its sample game. STYGIAN_DATA_HOME overrides the platform's place.
QString dataHome();

} // namespace stygian
