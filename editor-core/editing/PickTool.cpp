#include "editor-core/editing/PickTool.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"

namespace stygian {

void PickTool::ask(PickRequest request) {
    m_request = std::move(request);
    m_picked.reset();
}

void PickTool::deliver() {
    if (const auto picked = std::exchange(m_picked, std::nullopt)) {
        std::exchange(m_request.onPicked, nullptr)(*picked);
    }
}

QString PickTool::name() const {
    return Tr::tr("Pick");
}

QString PickTool::hint() const {
    const QString phrase = m_request.kind == FieldKind::Area    ? Tr::tr("%1: drag over the area. Escape gives up.")
                           : m_request.kind == FieldKind::Thing ? Tr::tr("%1: click the object. Escape gives up.")
                                                                : Tr::tr("%1: click the tile. Escape gives up.");
    return phrase.arg(m_request.purpose);
}

void PickTool::release(const Pointer& pointer) {
    if (m_request.kind == FieldKind::Area) {
        m_picked = Area::spanning(m_start, pointer.cell());
    } else if (m_request.kind == FieldKind::Tile) {
        m_picked = pointer.cell();
    } else if (pointer.thing) {
        m_picked = pointer.thing;
    }
}

ToolPreview PickTool::preview(const Pointer& pointer) const {
    if (m_request.kind == FieldKind::Thing) {
        return {.thing = pointer.thing};
    }
    const bool spans = m_request.kind == FieldKind::Area && editor().tools().isDragging();
    return {CellSet(
        Area::spanning(spans ? m_start : pointer.cell(), pointer.cell()).intersected(editor().level()->bounds()))};
}

} // namespace stygian
