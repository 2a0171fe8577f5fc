#pragma once

#include "editor-core/document/Sheet.h"
#include "editor-core/games/underworld/formats/Ids.h"

namespace stygian::uw {

class GameText;

constexpr RowId rowOfString(StringId id) {
    return static_cast<RowId>(static_cast<std::uint32_t>(id.block) << 16 | static_cast<std::uint32_t>(id.index));
}
constexpr StringId stringOfRow(RowId row) {
    return {static_cast<int>(static_cast<std::uint32_t>(row) >> 16), raw(row) & 0xFFFF};
}

/// Such as "3/17", and the way back.
QString keyOfString(StringId id);
std::optional<StringId> stringOfKey(const QString& key);

/// A row for each string, with the one field "text".
Sheet stringSheet(GameText& text);

} // namespace stygian::uw
