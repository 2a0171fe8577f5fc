#pragma once

#include "editor-core/io/Bytes.h"
#include "editor-core/io/Error.h"

namespace stygian {

/// Text as editors save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
/// Every line ends in a line feed alone.
QString decodeText(ByteView bytes);
/// Throws FileError.
QString readTextFile(const QString& path);
Bytes utf8Of(const QString& text);

/// A mistake in a text that a person wrote. Lines count from 1.
class LineError : public Error {
public:
    LineError(const QString& path, int line, const QString& cause);
    int line() const { return m_line; }
    const QString& cause() const { return m_cause; }

private:
    int m_line;
    QString m_cause;
};

} // namespace stygian
