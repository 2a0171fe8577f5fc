#pragma once

#include <QJsonObject>

namespace stygian {

/// For JSON that the editor wrote itself. Any other value than an object reads as an empty one. Throws FormatError.
QJsonObject parseJsonObject(const QByteArray& utf8);
/// Throws FileError.
QJsonObject readJsonObject(const QString& path);

} // namespace stygian
