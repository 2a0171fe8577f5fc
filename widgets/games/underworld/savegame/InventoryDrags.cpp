#include "widgets/games/underworld/savegame/InventoryDrags.h"

#include <QMimeData>

namespace stygian {
namespace {

/// The ids mean nothing to another program, so they do not travel as bytes.
class BelongingDrag final : public QMimeData {
public:
    explicit BelongingDrag(DraggedBelonging what) : dragged(what) { setData(belongingDragType(), {}); }

    const DraggedBelonging dragged;
};

} // namespace

QString belongingDragType() {
    return "application/x-stygian-belonging";
}

QMimeData* dragOfBelonging(DraggedBelonging dragged) {
    return new BelongingDrag(dragged);
}

std::optional<DraggedBelonging> belongingIn(const QMimeData& data) {
    const auto* drag = dynamic_cast<const BelongingDrag*>(&data);
    return drag != nullptr ? std::optional(drag->dragged) : std::nullopt;
}

} // namespace stygian
