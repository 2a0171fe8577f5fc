#include "widgets/games/underworld/savegame/InventoryDrags.h"

#include <QMimeData>

namespace stygian {
namespace {

/// The ids mean nothing to another program, so they do not travel as bytes.
class ItemDrag final : public QMimeData {
public:
    explicit ItemDrag(DraggedItem what) : dragged(what) { setData(itemDragType(), {}); }

    const DraggedItem dragged;
};

} // namespace

QString itemDragType() {
    return "application/x-stygian-belonging";
}

QMimeData* dragOfItem(DraggedItem dragged) {
    return new ItemDrag(dragged);
}

std::optional<DraggedItem> draggedItemIn(const QMimeData& data) {
    const auto* drag = dynamic_cast<const ItemDrag*>(&data);
    return drag != nullptr ? std::optional(drag->dragged) : std::nullopt;
}

} // namespace stygian
