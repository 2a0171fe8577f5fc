#include "widgets/features/canvas/CameraHandle.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/map/OverlayPainter.h"
#include "widgets/features/canvas/Canvas.h"

#include <QMouseEvent>

namespace stygian {

void moveCameraTo(Editor& editor, QPointF position) {
    const Level& level = *editor.level();
    Pose camera = editor.view().camera();
    const auto isOpen = [&](QPointF at) { return level.look(Cell::containing(at)).shape != CellShape::Solid; };
    const QPointF from = camera.position.toPointF();
    const float above = isOpen(from) ? camera.position.z() - level.floorHeightAt(from) : level.space().eyeHeight;
    camera.position =
        QVector3D(QVector2D(position), isOpen(position) ? level.floorHeightAt(position) + above : camera.position.z());
    editor.view().setCamera(camera);
}

CameraHandle::CameraHandle(Editor& editor, Canvas& canvas) : QObject(&canvas), m_editor(editor), m_canvas(canvas) {
    canvas.installEventFilter(this);
}

CameraHandle::Part CameraHandle::partAt(QPointF point) const {
    constexpr double grip = 5;
    if (m_editor.level() == nullptr || !m_canvas.isCameraShown() || m_editor.tools().current() != ToolId::Select ||
        m_editor.tools().isDragging()) {
        return Part::None;
    }
    const Pose& camera = m_editor.view().camera();
    const QPointF body = m_canvas.toWidget(camera.position.toPointF());
    const QPointF nose = body + QLineF::fromPolar(cameraNoseDistance, 90 - camera.yaw).p2();
    // The camera begins on a level's own start, which must not be out of reach beneath it.
    const auto entry = entryOf(*m_editor.level());
    const bool coversStart = entry && entry->position.toPointF() == camera.position.toPointF();
    return QLineF(body, point).length() <= grip && !coversStart ? Part::Body
           : QLineF(nose, point).length() <= grip               ? Part::Nose
                                                                : Part::None;
}

void CameraHandle::dragTo(QPointF point) {
    if (m_held == Part::Body) {
        moveCameraTo(m_editor, m_canvas.toMap(point));
        return;
    }
    Pose camera = m_editor.view().camera();
    camera.yaw =
        static_cast<float>(std::fmod(450 - QLineF(m_canvas.toWidget(camera.position.toPointF()), point).angle(), 360));
    m_editor.view().setCamera(camera);
}

bool CameraHandle::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse == nullptr) {
        return false;
    }
    if (event->type() == QEvent::MouseButtonPress && mouse->button() == Qt::LeftButton) {
        m_held = partAt(mouse->position());
    } else if (!mouse->buttons().testFlag(Qt::LeftButton) || m_editor.level() == nullptr) {
        m_held = Part::None;
    } else if (m_held != Part::None) {
        dragTo(mouse->position());
    }
    return m_held != Part::None;
}

} // namespace stygian
