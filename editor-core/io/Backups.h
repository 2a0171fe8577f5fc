#pragma once

#include <QString>

namespace stygian {

/// Where the first original of a file is kept. It lies under `dataHome()`, since the games empty their save folders.
QString originalBackupPath(const QString& path);

/// Copies the file there, unless it does not exist or has been kept before. Throws FileError.
void keepOriginal(const QString& path);

} // namespace stygian
