#include "editor-core/editing/tools/LinkTool.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"

namespace stygian {

QString LinkTool::name() const {
    return Tr::tr("Link");
}

QString LinkTool::hint() const {
    return Tr::tr("Drag from a lever, a tile, a trigger or a trap to the door or trap that it should set off.");
}

void LinkTool::release(const Pointer& pointer) {
    if (pointer.thing == m_start.thing && pointer.cell() == m_start.cell()) {
        editor().select(pointer.thing ? Selection::of(*pointer.thing) : Selection());
        return;
    }
    editor().select(
        Selection::of(editor().level()->link({m_start.cell(), m_start.thing}, {pointer.cell(), pointer.thing})));
}

ToolPreview LinkTool::preview(const Pointer& pointer) const {
    ToolPreview preview{.cells = pointer.thing ? CellSet() : CellSet(Area::of(pointer.cell())), .thing = pointer.thing};
    if (editor().tools().isDragging()) {
        preview.line = QLineF(m_start.spot.position, pointer.spot.position);
    }
    return preview;
}

} // namespace stygian
