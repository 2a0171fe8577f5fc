#pragma once

#include "editor-core/io/Bytes.h"

#include <QFileDevice>

// These throw FileError, with the cause that the system gave.

namespace stygian {

/// Creates the file's folder if need be, opens the file and fills it.
void openAndWrite(QFileDevice& file, ByteView bytes);

/// For files that can be made again. It does not wait for the disk, which takes minutes for thousands of them.
void writeFilePlainly(const QString& path, ByteView bytes);

} // namespace stygian
