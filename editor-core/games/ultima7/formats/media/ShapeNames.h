#pragma once

#include "editor-core/games/ultima7/formats/Ids.h"
#include "editor-core/io/Bytes.h"

#include <QStringList>

#include <map>

namespace stygian::u7 {

struct ShapeNames {
    /// In the singular, without an article. None is empty.
    std::map<ShapeId, QString> names;
    /// Why some could not be read.
    QStringList faults;
};

/// The game writes "a/kni/fe/ves" for article, stem, singular ending and plural ending.
QString singularOf(const QString& stored);

/// Throws FormatError if the archive cannot be read at all.
ShapeNames readTextFlex(ByteView file);
/// Exult's textmsg.txt.
ShapeNames readTextMessages(ByteView file);

} // namespace stygian::u7
