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

QString BrushTool::hint() const {
    return Tr::tr("Drag to paint what is ticked in the brush bar. The right button picks up a tile.");
}

Brush BrushTool::brushFor(Face face) const {
    return editor().tools().brush().forFace(face);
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
    const Brush brush = brushFor(pointer.face);
    brush.paint(*editor().level(), strokeAlong(cellsAlong(from, pointer.cell()), brush.size),
                editor().tools().dragSeed());
    m_last = pointer;
}

ToolPreview BrushTool::preview(const Pointer& pointer) const {
    return {CellSet(brushSquare(pointer.cell(), editor().tools().brush().size))};
}

QString EraserTool::name() const {
    return Tr::tr("Eraser");
}

QString EraserTool::hint() const {
    return Tr::tr("Drag to turn tiles back into rock. Objects stay where they are.");
}

Brush EraserTool::brushFor(Face /*face*/) const {
    Brush rock{.size = editor().tools().brush().size};
    rock[cellField::type] = {true, {raw(CellShape::Solid)}};
    return rock;
}

QString FillTool::name() const {
    return Tr::tr("Fill");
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
    const bool isRock = level.look(pointer.cell()).shape == CellShape::Solid;
    const bool paintsFloorAlone = pointer.face == Face::Floor && brush.isTicked(cellField::floorTexture);
    const CellSet flooded = floodFrom(level, paintsFloorAlone ? brush.forFace(Face::Floor) : brush, pointer.cell());
    return {isRock ? flooded.within(level.bounds().grown(-1)) : flooded};
}

} // namespace stygian
