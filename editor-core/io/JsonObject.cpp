#include "editor-core/io/JsonObject.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/TextLimits.h"
#include "editor-core/io/Tr.h"

#include <QJsonDocument>

namespace stygian {

QJsonObject parseJsonObject(const QByteArray& utf8) {
    requireJsonWithinLimits(utf8);
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError) {
        throw FormatError(Tr::tr("it is not JSON: %1").arg(error.errorString()));
    }
    return document.object();
}

QJsonObject readJsonObject(const QString& path) {
    const Bytes bytes = readFile(path);
    return namingFile(path, [&] {
        return parseJsonObject({reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)});
    });
}

} // namespace stygian
