#pragma once

#include "editor-core/io/Files.h"

#include <QString>

namespace stygian {

enum class FileKind : std::uint8_t { Picture, Script, LevelArchive };

/// For a path that the user chose: throws FileError if writing `content` there would replace a file of another kind,
/// such as a level file by a picture. That goes for a namesake in another letter case too, which it would hide.
void requireSameKind(const QString& path, FileKind kind, ByteView content);
/// Throws FileError rather than put one game's levels in place of those that another game or its savegame plays.
void requireSameGame(const FileContent& file);

} // namespace stygian
