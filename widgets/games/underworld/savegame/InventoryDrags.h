#pragma once

#include "editor-core/document/Ids.h"

#include <QString>

#include <optional>
#include <variant>

class QMimeData;

namespace stygian {

/// What is dragged within the inventory page: something carried, or a new one of a kind.
using DraggedBelonging = std::variant<ThingId, KindId>;

QString belongingDragType();
QMimeData* dragOfBelonging(DraggedBelonging dragged);
std::optional<DraggedBelonging> belongingIn(const QMimeData& data);

} // namespace stygian
