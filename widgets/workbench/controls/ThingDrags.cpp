#include "widgets/workbench/controls/ThingDrags.h"

#include "editor-core/editing/ThingOperations.h"

#include <QMimeData>

namespace stygian {
namespace {

/// Ids mean nothing to another program or another level, so they never leave this object.
class ThingDrag final : public QMimeData {
public:
    ThingDrag() { setData(thingDragType(), {}); }

    std::optional<KindId> kind;
    const Level* level = nullptr;
    std::vector<ThingId> things;
};

} // namespace

QString thingDragType() {
    return "application/x-stygian-things";
}

QMimeData* dragOfKind(KindId kind) {
    auto* drag = new ThingDrag;
    drag->kind = kind;
    return drag;
}

QMimeData* dragOfThings(const Editor& editor, std::vector<ThingId> things) {
    auto* drag = new ThingDrag;
    drag->level = editor.level();
    drag->things = std::move(things);
    return drag;
}

bool isThingDrag(const QMimeData& data) {
    return dynamic_cast<const ThingDrag*>(&data) != nullptr;
}

void dropThings(Editor& editor, const QMimeData& data, const std::optional<Spot>& spot) {
    const auto* drag = dynamic_cast<const ThingDrag*>(&data);
    if (drag != nullptr && drag->kind && spot) {
        placeThing(editor, *drag->kind, *spot);
    } else if (drag != nullptr && drag->level == editor.level()) {
        putThingsOnMap(editor, drag->things, spot);
    }
}

void dropThingsInto(Editor& editor, const QMimeData& data, ThingId holder) {
    const auto* drag = dynamic_cast<const ThingDrag*>(&data);
    const Thing* outer = editor.level()->thing(holder);
    if (drag != nullptr && drag->kind && outer != nullptr) {
        placeThing(editor, *drag->kind, {outer->spot()}, holder);
    } else if (drag != nullptr && drag->level == editor.level() && outer != nullptr) {
        putThingsInside(editor, drag->things, holder);
    }
}

} // namespace stygian
