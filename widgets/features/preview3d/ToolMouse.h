#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/scene/Picking.h"

#include <QMouseEvent>
#include <QWidget>

namespace stygian {

/// Feeds the left button and hovering to the editor's tools.
class ToolMouse : public QObject {
public:
    ToolMouse(Editor& editor, QWidget& pane);

    std::optional<Pointer> pointerAt(QPointF pixel, Pickable pickable = Pickable::Everything) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Drag {
        /// How far the tool has followed the pointer.
        QPointF pixel;
        /// The last one that hit something.
        Pointer pointer;
        bool hasMoved = false;
    };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void dragTo(QPointF pixel);
    void release(const QMouseEvent& event);
    void hover();
    void leave();
    void finishDrag();

    Editor& m_editor;
    QWidget& m_pane;
    std::optional<Drag> m_drag;
    std::optional<QPointF> m_hovered;
    Qt::KeyboardModifiers m_modifiers;
};

} // namespace stygian
