#include "widgets/preview3d/CameraMouse.h"

#include "editor-core/scene/Picking.h"

namespace stygian {
namespace {

constexpr float degreesPerPixel = 0.25F;
constexpr float tilesPerNotch = 0.5F;
constexpr float fastTilesPerNotch = 2;
constexpr float depthOfNothing = 8;

} // namespace

CameraMouse::CameraMouse(Editor& editor, QWidget& pane) : QObject(&pane), m_editor(editor), m_pane(pane) {
    pane.setContextMenuPolicy(Qt::PreventContextMenu);
    pane.installEventFilter(this);
}

bool CameraMouse::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        press(*static_cast<QMouseEvent*>(event));
        return false;
    case QEvent::MouseMove:
        move(*static_cast<QMouseEvent*>(event));
        return false;
    case QEvent::Wheel:
        roll(*static_cast<QWheelEvent*>(event));
        event->accept();
        return true;
    default:
        return false;
    }
}

Camera CameraMouse::camera() const {
    return {m_editor.view().camera(), m_pane.size()};
}

float CameraMouse::depthAt(QPointF pixel) const {
    const Level* level = m_editor.level();
    const auto picked = level != nullptr ? pick(*level, m_editor.view().options(), camera(), pixel) : std::nullopt;
    return picked ? std::max(-camera().view().map(picked->point).z(), 1.0F) : depthOfNothing;
}

void CameraMouse::press(const QMouseEvent& event) {
    m_lastPosition = event.position();
    if (event.button() == Qt::MiddleButton) {
        m_grabbedDepth = depthAt(event.position());
    }
}

void CameraMouse::move(const QMouseEvent& event) {
    const QPointF step = event.position() - std::exchange(m_lastPosition, event.position());
    if (event.buttons().testFlag(Qt::RightButton)) {
        m_editor.view().setCamera(camera().looked(step.x() * degreesPerPixel, -step.y() * degreesPerPixel));
    } else if (event.buttons().testFlag(Qt::MiddleButton)) {
        m_editor.view().setCamera(camera().panned(step, m_grabbedDepth));
    }
}

void CameraMouse::roll(const QWheelEvent& event) {
    const float notches = static_cast<float>(event.angleDelta().y()) / int{QWheelEvent::DefaultDeltasPerStep};
    const float stride = event.modifiers().testFlag(Qt::ShiftModifier) ? fastTilesPerNotch : tilesPerNotch;
    m_editor.view().setCamera(camera().movedTowards(event.position(), notches * stride));
}

} // namespace stygian
