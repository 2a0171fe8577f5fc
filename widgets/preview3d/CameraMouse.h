#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/scene/Camera.h"

#include <QMouseEvent>
#include <QWidget>

namespace stygian {

/// Steers the camera: the right button looks, the middle button pans, and the wheel moves along the pointer.
class CameraMouse : public QObject {
public:
    CameraMouse(Editor& editor, QWidget& pane);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Camera camera() const;
    float depthAt(QPointF pixel) const;
    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void roll(const QWheelEvent& event);

    Editor& m_editor;
    QWidget& m_pane;
    QPointF m_lastPosition;
    float m_grabbedDepth = 1;
};

} // namespace stygian
