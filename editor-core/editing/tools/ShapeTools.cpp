#include "editor-core/editing/tools/ShapeTools.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/Shapes.h"
#include "editor-core/editing/Terrain.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"

namespace stygian {
namespace {

struct ShapeDrag {
    Level& level;
    Cell from;
    Cell to;
    Face face;
    bool isConstrained;
    const Brush& brush;
    std::uint32_t seed;

    Area area() const { return Area::spanning(from, isConstrained ? squaredOff(from, to) : to); }
};

struct ShapeKind {
    ToolAction action;
    QString name;
    QString hint;
    std::function<CellSet(const ShapeDrag&)> cells;
    /// Null for a shape that is painted with the brush.
    std::function<void(const ShapeDrag&, const CellSet&)> apply;
};

/// It draws its shape afresh at each step, so the map always shows what a release would leave.
class ShapeTool final : public Tool {
public:
    ShapeTool(Editor& editor, ShapeKind kind) : Tool(editor), m_kind(std::move(kind)) {}

    QString name() const override { return m_kind.name; }
    QString hint() const override { return m_kind.hint; }
    std::optional<ToolAction> action() const override { return m_kind.action; }
    bool usesBrush() const override { return !m_kind.apply; }

    void press(const Pointer& pointer) override {
        m_start = pointer;
        m_drawnTo.reset();
        drag(pointer);
    }

    void drag(const Pointer& pointer) override {
        if (const std::pair end(pointer.cell(), pointer.modifiers); std::exchange(m_drawnTo, end) != end) {
            draw(pointer);
        }
    }

    /// Once more, so that a shape which is refused says so now.
    void release(const Pointer& pointer) override { draw(pointer); }

    ToolPreview preview(const Pointer& pointer) const override { return {m_kind.cells(dragTo(pointer))}; }

private:
    ShapeDrag dragTo(const Pointer& pointer) const {
        const ToolBox& tools = editor().tools();
        Level& level = *editor().level();
        const Pointer& start = tools.isDragging() ? m_start : pointer;
        return {
            level,           level.bounds().nearestTo(start.cell()),        level.bounds().nearestTo(pointer.cell()),
            start.face,      pointer.modifiers.testFlag(Qt::ShiftModifier), tools.brush(),
            tools.dragSeed()};
    }

    void draw(const Pointer& pointer) {
        editor().tools().rewind();
        const ShapeDrag drag = dragTo(pointer);
        if (!drag.level.bounds().contains(m_start.cell()) && !drag.level.bounds().contains(pointer.cell())) {
            return;
        }
        if (m_kind.apply) {
            m_kind.apply(drag, m_kind.cells(drag));
        } else {
            drag.brush.forFace(drag.face).paint(drag.level, m_kind.cells(drag), drag.seed);
        }
    }

    ShapeKind m_kind;
    Pointer m_start;
    std::optional<std::pair<Cell, Qt::KeyboardModifiers>> m_drawnTo;
};

CellSet rectangleOf(const ShapeDrag& drag) {
    return CellSet(drag.area());
}

/// Along the longer side first; Shift bends it the other way.
CellSet corridorOf(const ShapeDrag& drag) {
    const Area span = Area::spanning(drag.from, drag.to);
    const Cell bend =
        (span.width >= span.height) != drag.isConstrained ? Cell{drag.to.x, drag.from.y} : Cell{drag.from.x, drag.to.y};
    return strokeAlong(cellsAlong(drag.from, bend), drag.brush.size)
        .united(strokeAlong(cellsAlong(bend, drag.to), drag.brush.size));
}

void carveCorridor(const ShapeDrag& drag, const CellSet& cells) {
    Brush brush = drag.brush;
    if (const CellLook start = drag.level.look(drag.from); start.shape != CellShape::Solid) {
        brush[cellField::height].values = {start.height};
    }
    carve(drag.level, cells, brush, drag.seed);
}

auto inclineLayer(Incline incline) {
    return [incline](const ShapeDrag& drag, const CellSet&) {
        layIncline(drag.level, drag.from, drag.to, incline, drag.brush, drag.seed);
    };
}

} // namespace

void addShapeTools(Editor& editor) {
    const auto add = [&](ToolId id, ShapeKind kind) {
        editor.tools().add(std::make_unique<ShapeTool>(editor, std::move(kind)), id);
    };
    const auto between = [](const ShapeDrag& drag) { return CellSet(Area::spanning(drag.from, drag.to)); };
    add(ToolId::Line,
        {{"line", "L", ToolGroup::Painting},
         Tr::tr("Line"),
         Tr::tr("Drag a line to paint it with what is ticked in the brush bar."),
         [](const ShapeDrag& drag) { return strokeAlong(cellsAlong(drag.from, drag.to), drag.brush.size); }});
    add(ToolId::Rectangle, {{"rectangle", "P", ToolGroup::Painting},
                            Tr::tr("Rectangle"),
                            Tr::tr("Drag a rectangle to paint it with what is ticked. Shift makes it square."),
                            rectangleOf});
    add(ToolId::Ellipse, {{"ellipse", "Shift+P", ToolGroup::Painting},
                          Tr::tr("Ellipse"),
                          Tr::tr("Drag an ellipse to paint it with what is ticked. Shift makes it round."),
                          [](const ShapeDrag& drag) { return ellipseIn(drag.area()); }});
    add(ToolId::Room,
        {{"room", "M", ToolGroup::Building, having(Trait::Rock)},
         Tr::tr("Room"),
         Tr::tr("Drag to carve a room from the rock, with the brush's height and textures."),
         rectangleOf,
         [](const ShapeDrag& drag, const CellSet& cells) { carve(drag.level, cells, drag.brush, drag.seed); }});
    add(ToolId::Corridor,
        {{"corridor", "C", ToolGroup::Building, having(Trait::Rock)},
         Tr::tr("Corridor"),
         Tr::tr("Drag to carve a corridor at the height where it starts. Shift bends it the other way."),
         corridorOf,
         carveCorridor});
    add(ToolId::Smooth, {{"smooth", "D", ToolGroup::Building, having(Trait::Heights)},
                         Tr::tr("Smooth corners"),
                         Tr::tr("Drag over corners of rock to turn them into diagonals."),
                         rectangleOf,
                         [](const ShapeDrag& drag, const CellSet& cells) { smoothCorners(drag.level, cells); }});
    add(ToolId::Ramp, {{"ramp", "A", ToolGroup::Building, having(Trait::Heights)},
                       Tr::tr("Ramp"),
                       Tr::tr("Drag from one floor to a higher or lower one to join them with slopes."),
                       between,
                       inclineLayer(Incline::Ramp)});
    add(ToolId::Stairs, {{"stairs", "T", ToolGroup::Building, having(Trait::Heights)},
                         Tr::tr("Stairs"),
                         Tr::tr("Drag from one floor to a higher or lower one to join them with steps."),
                         between,
                         inclineLayer(Incline::Stairs)});
}

} // namespace stygian
