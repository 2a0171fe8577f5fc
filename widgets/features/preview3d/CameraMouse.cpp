#include "widgets/features/preview3d/CameraMouse.h"

#include "editor-core/editing/ToolBox.h"
#include "widgets/features/preview3d/Gestures.h"

namespace stygian {
namespace {

constexpr float degreesPerPixel = 0.25F;
constexpr float tilesPerNotch = 0.5F;
constexpr float fastTilesPerNotch = 2;
constexpr float distanceOfNothing = 8;

} // namespace

CameraMouse::CameraMouse(Editor& editor, Navigator& navigator, QWidget& pane)
    : QObject(&pane), m_editor(editor), m_navigator(navigator), m_pane(pane) {
    pane.setContextMenuPolicy(Qt::PreventContextMenu);
    pane.installEventFilter(this);
    connect(&editor.view(), &ViewState::cameraMoved, this, [this] { m_isClick = false; });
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
    case QEvent::MouseButtonRelease:
        release(*static_cast<QMouseEvent*>(event));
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

std::optional<Pick> CameraMouse::pickAt(QPointF pixel, Pickable pickable) const {
    const Level* level = m_editor.level();
    const ViewState& view = m_editor.view();
    return level != nullptr ? pick(*level, view.options(), camera(), pixel, pickable, view.moment()) : std::nullopt;
}

void CameraMouse::press(const QMouseEvent& event) {
    m_lastPosition = event.position();
    if (event.button() == Qt::LeftButton) {
        return;
    }
    const auto picked = pickAt(event.position(), Pickable::Everything);
    m_grabbed = picked ? picked->point : camera().rayThrough(event.position()).at(distanceOfNothing);
    m_grabbedDepth = std::max(-camera().view().map(m_grabbed).z(), 1.0F);
    m_orbits = event.modifiers().testFlag(Qt::AltModifier);
    m_isClick = event.buttons() == Qt::RightButton && !m_orbits;
    if (event.button() == Qt::RightButton && m_editor.tools().isDragging()) {
        m_editor.tools().cancel();
    }
}

void CameraMouse::move(const QMouseEvent& event) {
    if (m_isClick && !isDrag(m_lastPosition, event.position())) {
        return;
    }
    m_isClick = false;
    const QPointF step = event.position() - std::exchange(m_lastPosition, event.position());
    if (event.buttons().testFlag(Qt::RightButton)) {
        const QVector2D turn = QVector2D(step) * QVector2D(degreesPerPixel, -degreesPerPixel);
        m_navigator.moveTo(m_orbits ? camera().orbited(m_grabbed, turn.x(), turn.y())
                                    : camera().looked(turn.x(), turn.y()));
    } else if (event.buttons().testFlag(Qt::MiddleButton)) {
        m_navigator.moveTo(camera().panned(step, m_grabbedDepth));
    }
}

void CameraMouse::release(const QMouseEvent& event) {
    if (std::exchange(m_isClick, false) && event.button() == Qt::RightButton) {
        if (const auto picked = pickAt(m_lastPosition, Pickable::CellsOnly)) {
            m_editor.tools().pickUp(picked->pointer);
        }
    }
}

void CameraMouse::roll(const QWheelEvent& event) {
    const float notches = static_cast<float>(event.angleDelta().y()) / int{QWheelEvent::DefaultDeltasPerStep};
    const float stride = event.modifiers().testFlag(Qt::ShiftModifier) ? fastTilesPerNotch : tilesPerNotch;
    m_navigator.moveTo(camera().movedTowards(event.position(), notches * stride));
}

} // namespace stygian
