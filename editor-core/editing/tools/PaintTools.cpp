#include "editor-core/editing/tools/PaintTools.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/Shapes.h"
#include "editor-core/editing/Terrain.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"

namespace stygian {

QString BrushTool::name() const {
    return Tr::tr("Brush");
}

std::optional<ToolAction> BrushTool::action() const {
    return ToolAction{"brush", "B", ToolGroup::Painting};
}

QString BrushTool::hint() const {
    return Tr::tr("Drag to paint what is ticked in the brush bar. The right button picks up a tile.");
}

void BrushTool::paint(const CellSet& cells, Face face) const {
    editor().tools().brush().forFace(face).paint(*editor().level(), cells, editor().tools().dragSeed());
}

void BrushTool::press(const Pointer& pointer) {
    m_last = pointer;
    drag(pointer);
}

void BrushTool::drag(const Pointer& pointer) {
    if (pointer.face != m_last.face) {
        return;
    }
    // In 3D, neighbouring pixels can be far apart in the level.
    const Cell from = pointer.face == Face::None ? m_last.cell() : pointer.cell();
    paint(strokeAlong(cellsAlong(from, pointer.cell()), editor().tools().brush().size), pointer.face);
    m_last = pointer;
}

ToolPreview BrushTool::preview(const Pointer& pointer) const {
    return {CellSet(brushSquare(pointer.cell(), editor().tools().brush().size))};
}

QString EraserTool::name() const {
    return Tr::tr("Eraser");
}

std::optional<ToolAction> EraserTool::action() const {
    return ToolAction{"eraser", "E", ToolGroup::Painting, having(Trait::Rock)};
}

QString EraserTool::hint() const {
    return Tr::tr("Drag to turn tiles back into rock. Objects stay where they are.");
}

void EraserTool::paint(const CellSet& cells, Face /*face*/) const {
    for (const Cell cell : cells.within(editor().level()->bounds())) {
        editor().level()->erase(cell);
    }
}

QString FillTool::name() const {
    return Tr::tr("Fill");
}

std::optional<ToolAction> FillTool::action() const {
    return ToolAction{"fill", "F; G", ToolGroup::Painting};
}

QString FillTool::hint() const {
    return Tr::tr("Click to paint the joined tiles that agree in what is ticked, or the selection. In 3D it also fills "
                  "a run of wall.");
}

void FillTool::press(const Pointer& pointer) {
    const ToolBox& tools = editor().tools();
    tools.brush().forFace(pointer.face).paint(*editor().level(), preview(pointer).cells, tools.dragSeed());
}

ToolPreview FillTool::preview(const Pointer& pointer) const {
    Level& level = *editor().level();
    if (pointer.spot.wall) {
        return {wallRunThrough(level, pointer.cell(), *pointer.spot.wall)};
    }
    if (const CellSet& selected = editor().selection().cells;
        selected.count() > 1 && selected.contains(pointer.cell())) {
        return {selected};
    }
    const Brush& brush = editor().tools().brush();
    const CellLook look = level.look(pointer.cell());
    const bool isRock = look.shape == CellShape::Solid && !look.isBlock();
    const bool paintsFloorAlone = pointer.face == Face::Floor && brush.isTicked(cellField::floorTexture);
    const CellSet flooded = floodFrom(level, paintsFloorAlone ? brush.forFace(Face::Floor) : brush, pointer.cell());
    return {isRock ? flooded.within(level.bounds().grown(-1)) : flooded};
}

} // namespace stygian
