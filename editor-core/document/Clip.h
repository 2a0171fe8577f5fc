#pragma once

#include "editor-core/document/Orientation.h"

#include <QJsonObject>

namespace stygian {

/// A copied part of a level. It stands on its own, so it can go to another level, another window or a file.
struct Clip {
    QString gameId;
    /// Where they were.
    CellSet cells;
    /// All else, in the game's own terms.
    QJsonObject content;
    /// How it will be pasted.
    Orientation orientation;

    CellMap mapTo(Cell corner) const { return {cells.bounds(), orientation, corner}; }

    QJsonObject toJson() const;
    /// Throws FormatError. The content is checked when it is pasted.
    static Clip fromJson(const QJsonObject& json);
};

/// A whole number from `lowest` to `highest`. Throws FormatError, naming `what`.
int jsonNumber(const QJsonValue& value, int lowest, int highest, const QString& what);
/// Throws FormatError unless the object is of this format, in a version that this program can read.
void requireFormat(const QJsonObject& json, const QString& format, int newestVersion);

} // namespace stygian
