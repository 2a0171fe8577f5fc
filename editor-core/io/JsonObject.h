#pragma once

#include <QJsonObject>

namespace stygian {

/// For clips and stamps, which keep their content as a value. All other JSON is read by JsonNode.
/// Any other value than an object reads as an empty one. Throws FormatError.
QJsonObject parseJsonObject(const QByteArray& utf8);
/// Throws FileError.
QJsonObject readJsonObject(const QString& path);

} // namespace stygian
