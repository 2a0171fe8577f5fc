#pragma once

#include "editor-core/io/Bytes.h"

#include <QString>

// What every reader of JSON or text accepts at most. docs/files.md states these limits.

namespace stygian {

namespace textLimits {
constexpr int jsonMegabytes = 64;
constexpr int jsonNesting = 32;
constexpr int jsonKeysInObject = 1000;
constexpr int jsonEntriesInList = 2'000'000;
constexpr int jsonValues = 5'000'000;

/// Of a script or a translation.
constexpr int plainMegabytes = 16;
constexpr int plainLines = 500'000;
/// As many as a spreadsheet has.
constexpr int csvColumns = 16'384;

/// That a text form or a recovery file lists.
constexpr int listedFiles = 10'000;
constexpr int keptMegabytes = 512;
} // namespace textLimits

// These throw FormatError, which names the limit.

/// One quick pass that builds nothing, to run before any parser. Mistakes of syntax are left to that.
void requireJsonWithinLimits(QByteArrayView utf8);
void requireListedFilesWithinLimit(std::size_t count);
void requireSizeWithin(std::size_t size, int megabytes);

/// Decodes a script or a translation. Throws FileError.
QString plainTextWithinLimits(ByteView bytes, const QString& path);

} // namespace stygian
