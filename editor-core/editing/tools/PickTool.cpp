#include "editor-core/editing/tools/PickTool.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"

namespace stygian {

void PickTool::ask(FieldKind kind, std::function<void(const FieldValue&)> onPicked) {
    m_kind = kind;
    m_onPicked = std::move(onPicked);
    m_picked.reset();
}

void PickTool::deliver() {
    if (const auto picked = std::exchange(m_picked, std::nullopt)) {
        std::exchange(m_onPicked, nullptr)(*picked);
    }
}

QString PickTool::name() const {
    return Tr::tr("Pick");
}

QString PickTool::hint() const {
    if (m_kind == FieldKind::Area) {
        return Tr::tr("Drag over the area. Escape gives up.");
    }
    return m_kind == FieldKind::Thing ? Tr::tr("Click the object. Escape gives up.")
                                      : Tr::tr("Click the tile. Escape gives up.");
}

void PickTool::release(const Pointer& pointer) {
    if (m_kind == FieldKind::Area) {
        m_picked = Area::spanning(m_start, pointer.cell());
    } else if (m_kind == FieldKind::Tile) {
        m_picked = pointer.cell();
    } else if (pointer.thing) {
        m_picked = pointer.thing;
    }
}

ToolPreview PickTool::preview(const Pointer& pointer) const {
    if (m_kind == FieldKind::Thing) {
        return {.thing = pointer.thing};
    }
    const bool spans = m_kind == FieldKind::Area && editor().tools().isDragging();
    return {CellSet(
        Area::spanning(spans ? m_start : pointer.cell(), pointer.cell()).intersected(editor().level()->bounds()))};
}

} // namespace stygian
