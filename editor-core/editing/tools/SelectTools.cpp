#include "editor-core/editing/tools/SelectTools.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"

namespace stygian {

CellSet combinedSelection(const CellSet& former, const CellSet& picked, Qt::KeyboardModifiers modifiers) {
    if (modifiers.testFlag(Qt::ControlModifier)) {
        return former.subtracted(picked);
    }
    return modifiers.testFlag(Qt::ShiftModifier) ? former.united(picked) : picked;
}

QString SelectRectangleTool::name() const {
    return Tr::tr("Select tiles");
}

std::optional<ToolAction> SelectRectangleTool::action() const {
    return ToolAction{"select-rectangle", "R", ToolGroup::Selecting};
}

QString SelectRectangleTool::hint() const {
    return Tr::tr("Drag to select tiles. Shift adds, Ctrl subtracts.");
}

void SelectRectangleTool::press(const Pointer& pointer) {
    m_start = pointer;
    m_former = editor().selection().cells;
    SelectRectangleTool::drag(pointer);
}

void SelectRectangleTool::drag(const Pointer& pointer) {
    const Area area = Area::spanning(m_start.cell(), pointer.cell()).intersected(editor().level()->bounds());
    editor().select({combinedSelection(m_former, CellSet(area), m_start.modifiers), {}});
}

ToolPreview SelectRectangleTool::preview(const Pointer& pointer) const {
    return {editor().tools().isDragging() ? CellSet() : CellSet(Area::of(pointer.cell()))};
}

QString SelectTool::name() const {
    return Tr::tr("Select and move");
}

std::optional<ToolAction> SelectTool::action() const {
    return ToolAction{"select", "V", ToolGroup::Selecting};
}

QString SelectTool::hint() const {
    return Tr::tr(
        "Click an object or a tile to inspect it. Drag an object, or selected tiles, to move them. Shift adds.");
}

void SelectTool::press(const Pointer& pointer) {
    m_grabbed = pointer.thing;
    m_origins.clear();
    m_grabPosition = pointer.spot.position;
    const CellSet& cells = editor().selection().cells;
    const bool grabsRegion = cells.count() > 1 && cells.contains(pointer.cell()) &&
                             pointer.modifiers == Qt::NoModifier && pointer.face == Face::None;
    m_region = grabsRegion ? cells : CellSet();
    m_regionOffset.reset();
    if (grabsRegion) {
        m_stepLabel = Tr::tr("Move %n tile(s)", nullptr, m_region.count());
        return;
    }
    if (!m_grabbed) {
        SelectRectangleTool::press(pointer);
        return;
    }
    Selection selection{{}, editor().selection().things};
    if (pointer.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)) {
        if (std::erase(selection.things, *m_grabbed) == 0) {
            selection.things.push_back(*m_grabbed);
        }
    } else if (!selection.contains(*m_grabbed)) {
        selection.things = {*m_grabbed};
    }
    editor().select(selection);

    const Level& level = *editor().level();
    for (const ThingId id : editor().selection().things) {
        if (const Thing& thing = *level.thing(id); !thing.holder) {
            m_origins.emplace_back(id, thing.spot());
        }
    }
    m_stepLabel = m_origins.size() == 1 ? Tr::tr("Move %1").arg(level.nameOf(m_origins.front().first))
                                        : Tr::tr("Move %n object(s)", nullptr, static_cast<int>(m_origins.size()));
}

void SelectTool::dragRegion(Cell offset) {
    if (std::exchange(m_regionOffset, offset) != offset) {
        editor().tools().rewind();
        editor().select({m_region, {}});
        m_notes.clear();
        const CellMap map = CellMap::inPlace(m_region.bounds(), {}, offset);
        m_notes = editor().level()->rearrange(m_region, map);
        editor().select({map(m_region), {}});
    }
}

void SelectTool::release(const Pointer& pointer) {
    if (m_regionOffset) {
        editor().inform(m_notes.join(' '));
    } else if (!m_region.isEmpty()) {
        editor().select(pointer.thing ? Selection::of(*pointer.thing) : Selection::of(Area::of(pointer.cell())));
    }
}

void SelectTool::drag(const Pointer& pointer) {
    if (!m_region.isEmpty()) {
        dragRegion(pointer.cell() - Cell::containing(m_grabPosition));
        return;
    }
    if (!m_grabbed) {
        SelectRectangleTool::drag(pointer);
        return;
    }
    editor().tools().rewind();
    // Those in front go first, to make way in a game whose tiles hold one thing each.
    const QPointF way = pointer.spot.position - m_grabPosition;
    auto origins = m_origins;
    std::ranges::stable_sort(origins, std::greater(),
                             [way](const auto& each) { return QPointF::dotProduct(each.second, way); });
    for (const auto& [id, origin] : origins) {
        // In 3D the pointer is on the floor or wall behind the thing, which is where a single one should go.
        const bool followsFace = pointer.face != Face::None && m_origins.size() == 1;
        editor().level()->moveThing(id,
                                    followsFace ? pointer.spot : Spot{origin + pointer.spot.position - m_grabPosition});
    }
}

ToolPreview SelectTool::preview(const Pointer& pointer) const {
    if (pointer.thing && !editor().tools().isDragging()) {
        return {.thing = pointer.thing};
    }
    return SelectRectangleTool::preview(pointer);
}

} // namespace stygian
