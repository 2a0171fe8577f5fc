#include "widgets/features/preview3d/ToolMouse.h"

#include "editor-core/editing/ToolBox.h"
#include "widgets/features/preview3d/Gestures.h"

#include <QtMath>

namespace stygian {
namespace {

/// In pixels. The brush visits the faces between two mouse events, or a quick stroke would have gaps.
constexpr double brushSpacing = 8;

} // namespace

ToolMouse::ToolMouse(Editor& editor, QWidget& pane) : QObject(&pane), m_editor(editor), m_pane(pane) {
    pane.setMouseTracking(true);
    pane.installEventFilter(this);
    connect(&editor.view(), &ViewState::cameraMoved, this, &ToolMouse::hover);
}

std::optional<Pointer> ToolMouse::pointerAt(QPointF pixel, Pickable pickable) const {
    if (m_editor.level() == nullptr) {
        return std::nullopt;
    }
    const ViewState& view = m_editor.view();
    auto picked =
        pick(*m_editor.level(), view.options(), Camera(view.camera(), m_pane.size()), pixel, pickable, view.moment());
    if (!picked) {
        return std::nullopt;
    }
    picked->pointer.modifiers = m_modifiers;
    return picked->pointer;
}

bool ToolMouse::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        press(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseMove:
        move(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonRelease:
        release(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::KeyPress:
        if (m_drag && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
            m_editor.tools().cancel();
            return true;
        }
        return false;
    case QEvent::FocusOut:
        finishDrag();
        return false;
    case QEvent::Hide:
        finishDrag();
        leave();
        return false;
    case QEvent::Leave:
        leave();
        return false;
    default:
        return false;
    }
}

void ToolMouse::press(const QMouseEvent& event) {
    m_modifiers = event.modifiers();
    if (event.button() != Qt::LeftButton) {
        leave();
    } else if (const auto pointer = pointerAt(event.position())) {
        m_editor.tools().press(*pointer);
        m_drag = Drag{event.position(), *pointer};
    } else {
        m_editor.settle();
        m_editor.select({});
    }
}

void ToolMouse::move(const QMouseEvent& event) {
    m_modifiers = event.modifiers();
    if (!m_drag) {
        m_hovered = event.buttons() == Qt::NoButton ? std::optional(event.position()) : std::nullopt;
        hover();
        return;
    }
    // A thing jumps to the face behind it when dragged, so a shaky click must not count as a drag.
    m_drag->hasMoved |= isDrag(m_drag->pixel, event.position());
    if (m_drag->hasMoved) {
        const QLineF path(std::exchange(m_drag->pixel, event.position()), event.position());
        const int stops = m_editor.tools().current() == ToolId::Brush ? qCeil(path.length() / brushSpacing) : 1;
        for (int stop = 1; stop <= stops && m_drag; ++stop) {
            dragTo(path.pointAt(static_cast<double>(stop) / stops));
        }
    }
}

void ToolMouse::dragTo(QPointF pixel) {
    // A link ends on a thing. Every other drag follows the faces, whatever stands in front of them.
    const Pickable pickable = m_editor.tools().current() == ToolId::Link ? Pickable::Everything : Pickable::CellsOnly;
    // What is dragged up a wall stays at its top, and does not fall from the ceiling.
    if (const auto pointer = pointerAt(pixel, pickable);
        pointer && (pointer->face != Face::Ceiling || m_drag->pointer.face == Face::Ceiling)) {
        m_drag->pointer = *pointer;
        m_editor.tools().move(*pointer);
    }
}

void ToolMouse::release(const QMouseEvent& event) {
    if (event.button() == Qt::LeftButton && m_drag) {
        const Pointer last = m_drag->pointer;
        m_drag.reset();
        m_editor.tools().release(last);
    }
    if (event.buttons() == Qt::NoButton && m_pane.rect().contains(event.position().toPoint())) {
        m_hovered = event.position();
        hover();
    }
}

void ToolMouse::hover() {
    if (!m_hovered || m_editor.tools().isDragging()) {
        return;
    }
    if (const auto pointer = pointerAt(*m_hovered)) {
        m_editor.tools().move(*pointer);
    } else {
        m_editor.tools().leave();
    }
}

void ToolMouse::leave() {
    if (std::exchange(m_hovered, std::nullopt)) {
        m_editor.tools().leave();
    }
}

void ToolMouse::finishDrag() {
    if (std::exchange(m_drag, std::nullopt)) {
        m_editor.tools().finish();
    }
}

} // namespace stygian
