#include "editor-core/editing/tools/PlaceTool.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/editing/Editor.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"

namespace stygian {

QString PlaceTool::name() const {
    return Tr::tr("Place object");
}

std::optional<ToolAction> PlaceTool::action() const {
    return ToolAction{.id = "place", .keys = "O", .group = ToolGroup::Things, .panel = "palette"};
}

QString PlaceTool::hint() const {
    return Tr::tr("Choose an object in the palette, then click where it should go.");
}

void PlaceTool::drag(const Pointer& pointer) {
    const auto kind = editor().tools().kind();
    if (!kind) {
        throw Refusal(Tr::tr("Choose an object in the palette first."));
    }
    editor().tools().rewind();
    const ThingId placed = editor().level()->addThing(*kind, pointer.spot);
    m_stepLabel = Tr::tr("Place %1").arg(editor().level()->nameOf(placed));
    editor().select(Selection::of(placed));
}

ToolPreview PlaceTool::preview(const Pointer& pointer) const {
    const auto kind = editor().tools().kind();
    const bool showsGhost = kind && !editor().tools().isDragging();
    return {.cells = CellSet(Area::of(pointer.cell())),
            .ghost = showsGhost ? &editor().project()->pictureOf(*kind) : nullptr,
            .ghostPosition = pointer.spot.position};
}

} // namespace stygian
