#pragma once

#include "editor-core/document/Ids.h"

#include <QString>

#include <optional>
#include <variant>

class QMimeData;

namespace stygian {

/// What is dragged within the inventory page: something carried, or a new one of a kind.
using DraggedItem = std::variant<ThingId, KindId>;

QString itemDragType();
QMimeData* dragOfItem(DraggedItem dragged);
std::optional<DraggedItem> draggedItemIn(const QMimeData& data);

} // namespace stygian
