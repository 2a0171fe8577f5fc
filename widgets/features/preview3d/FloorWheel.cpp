#include "widgets/features/preview3d/FloorWheel.h"

#include "editor-core/editing/Operations.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/scene/Picking.h"
#include "widgets/features/preview3d/Gestures.h"

namespace stygian {

FloorWheel::FloorWheel(Editor& editor, QWidget& pane) : QObject(&pane), m_editor(editor), m_pane(pane) {
    pane.installEventFilter(this);
    const auto letGo = [this] { m_grip.reset(); };
    connect(&editor, &Editor::selectionChanged, this, letGo);
    connect(&editor.view(), &ViewState::cameraMoved, this, letGo);
}

bool FloorWheel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::MouseMove) {
        letGoUnlessAt(static_cast<QMouseEvent*>(event)->position());
    }
    if (event->type() != QEvent::Wheel ||
        !static_cast<QWheelEvent*>(event)->modifiers().testFlag(Qt::ControlModifier)) {
        return false;
    }
    if (m_editor.level() != nullptr && !m_editor.tools().isDragging()) {
        roll(*static_cast<QWheelEvent*>(event));
    }
    event->accept();
    return true;
}

CellSet FloorWheel::cellsAt(QPointF pixel) const {
    const ViewState& view = m_editor.view();
    const auto picked =
        pick(*m_editor.level(), view.options(), Camera(view.camera(), m_pane.size()), pixel, Pickable::CellsOnly);
    if (!picked || picked->pointer.face == Face::Ceiling) {
        return {};
    }
    // Whoever points at the side of a raised floor means that floor.
    Cell cell = picked->pointer.cell();
    if (const auto wall = picked->pointer.spot.wall; wall && raw(*wall) % 2 == 0) {
        const Cell beyond = cell + stepTowards(*wall);
        cell = isOpenTowards(m_editor.level()->look(beyond).shape, opposite(*wall)) ? beyond : cell;
    }
    const CellSet& selected = m_editor.selection().cells;
    return selected.contains(cell) ? selected : CellSet(Area::of(cell));
}

void FloorWheel::letGoUnlessAt(QPointF pixel) {
    if (m_grip && isDrag(m_grip->pixel, pixel)) {
        m_grip.reset();
    }
}

void FloorWheel::roll(const QWheelEvent& event) {
    letGoUnlessAt(event.position());
    if (!m_grip) {
        m_grip = Grip{event.position(), cellsAt(event.position())};
        ++m_gripCount;
    }
    Grip grip = *m_grip;
    grip.wheelRemainder += event.angleDelta().y();
    const int steps = grip.wheelRemainder / QWheelEvent::DefaultDeltasPerStep;
    grip.wheelRemainder %= QWheelEvent::DefaultDeltasPerStep;
    if (steps != 0 && !grip.cells.isEmpty()) {
        raiseFloor(m_editor, grip.cells, steps, QString("wheel %1 %2").arg(m_gripCount).arg(steps > 0));
    }
    // The edit moves the camera of someone who stands on that floor, which must not loosen the grip.
    m_grip = std::move(grip);
}

} // namespace stygian
