#pragma once

#include "editor-core/document/Ids.h"
#include "editor-core/io/Bytes.h"

#include <QRegularExpression>

/// The names within a text form's folder.
namespace stygian::textLayout {

constexpr int version = 1;
constexpr auto manifest = "stygian.json";
constexpr auto manifestFormat = "stygian-text";
constexpr auto levelFormat = "stygian-level";
constexpr auto sheetFormat = "stygian-sheet";
constexpr auto keptFormat = "stygian-kept";
constexpr auto inventoryFormat = "stygian-inventory";
constexpr auto checksums = "kept/stygian.sums";
constexpr auto gitAttributes = ".gitattributes";
constexpr auto inventory = "inventory.json";

inline QString levelFile(LevelId level) {
    return QString("level-%1.json").arg(raw(level), 2, 10, QChar('0'));
}

inline std::optional<LevelId> levelOfFile(const QString& name) {
    static const QRegularExpression pattern("^level-0*([1-9]\\d{0,3})\\.json$",
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(name);
    return match.hasMatch() ? std::optional(static_cast<LevelId>(match.captured(1).toInt())) : std::nullopt;
}

inline QString sheetFile(const QString& sheet) {
    return sheet + ".json";
}

/// A file of levels, as text.
inline QString keptBytes(const QString& name) {
    return "kept/" + name + ".json";
}

/// Any other file, as it is.
inline QString keptCopy(const QString& name) {
    return "kept/" + name;
}

} // namespace stygian::textLayout
