#include "editor-core/editing/tools/PaintTools.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/Shapes.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"

namespace stygian {

QString BrushTool::name() const {
    return Tr::tr("Brush");
}

QString BrushTool::hint() const {
    return Tr::tr("Drag to paint what is ticked in the brush bar.");
}

void BrushTool::press(const Pointer& pointer) {
    m_last = pointer.cell();
    drag(pointer);
}

void BrushTool::drag(const Pointer& pointer) {
    const ToolBox& tools = editor().tools();
    const std::vector<Cell> path = cellsAlong(std::exchange(m_last, pointer.cell()), pointer.cell());
    tools.brush().paint(*editor().level(), strokeAlong(path, tools.brush().size), tools.dragSeed());
}

ToolPreview BrushTool::preview(const Pointer& pointer) const {
    return {CellSet(brushSquare(pointer.cell(), editor().tools().brush().size))};
}

QString RectangleTool::name() const {
    return Tr::tr("Rectangle");
}

QString RectangleTool::hint() const {
    return Tr::tr("Drag a rectangle to fill it with what is ticked in the brush bar.");
}

void RectangleTool::press(const Pointer& pointer) {
    m_start = pointer.cell();
    drag(pointer);
}

void RectangleTool::drag(const Pointer& pointer) {
    ToolBox& tools = editor().tools();
    tools.rewind();
    tools.brush().paint(*editor().level(), preview(pointer).cells, tools.dragSeed());
}

ToolPreview RectangleTool::preview(const Pointer& pointer) const {
    const Area area = Area::spanning(editor().tools().isDragging() ? m_start : pointer.cell(), pointer.cell());
    return {CellSet(area.intersected(editor().level()->bounds()))};
}

} // namespace stygian
