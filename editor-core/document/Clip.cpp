#include "editor-core/document/Clip.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QJsonArray>

namespace stygian {
namespace {

constexpr int clipVersion = 1;
constexpr int farthestCell = 4095;

} // namespace

int jsonNumber(const QJsonValue& value, int lowest, int highest, const QString& what) {
    const int number = value.toInt(lowest - 1);
    if (number < lowest || number > highest) {
        throw FormatError(Tr::tr("“%1” must be a whole number from %2 to %3").arg(what).arg(lowest).arg(highest));
    }
    return number;
}

void requireFormat(const QJsonObject& json, const QString& format, int newestVersion) {
    if (json["format"].toString() != format || json["version"].toInt() < 1) {
        throw FormatError(Tr::tr("it is not in the format “%1”").arg(format));
    }
    if (json["version"].toInt() > newestVersion) {
        throw FormatError(Tr::tr("it was written by a newer version of Stygian"));
    }
}

QJsonObject Clip::toJson() const {
    QJsonArray places;
    for (const Cell cell : cells) {
        places.append(QJsonArray{cell.x, cell.y});
    }
    return {{"format", "stygian-clip"},
            {"version", clipVersion},
            {"game", gameId},
            {"cells", places},
            {"content", content},
            {"mirrored", orientation.isMirrored},
            {"quarterTurns", orientation.quarterTurns}};
}

Clip Clip::fromJson(const QJsonObject& json) {
    requireFormat(json, "stygian-clip", clipVersion);
    std::vector<Cell> places;
    for (const auto& place : json["cells"].toArray()) {
        places.push_back({jsonNumber(place.toArray().at(0), 0, farthestCell, "cells"),
                          jsonNumber(place.toArray().at(1), -farthestCell, farthestCell, "cells")});
    }
    if (places.empty()) {
        throw FormatError(Tr::tr("it holds no tiles"));
    }
    return {json["game"].toString(),
            CellSet(std::move(places)),
            json["content"].toObject(),
            {json["mirrored"].toBool(), jsonNumber(json["quarterTurns"], 0, 3, "quarterTurns")}};
}

} // namespace stygian
