#pragma once

#include "editor-core/scene/Navigator.h"
#include "editor-core/scene/Picking.h"

#include <QMouseEvent>
#include <QWidget>

namespace stygian {

/// Steers the camera: the right button looks or, with Alt, orbits, the middle button pans, and the wheel moves along
/// the pointer. A right click that steers nothing is the eyedropper.
class CameraMouse : public QObject {
public:
    CameraMouse(Editor& editor, Navigator& navigator, QWidget& pane);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Camera camera() const;
    std::optional<Pick> pickAt(QPointF pixel, Pickable pickable) const;
    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void roll(const QWheelEvent& event);

    Editor& m_editor;
    Navigator& m_navigator;
    QWidget& m_pane;
    QPointF m_lastPosition;
    /// What was under the pointer when the button went down.
    QVector3D m_grabbed;
    float m_grabbedDepth = 1;
    bool m_orbits = false;
    /// The right button is down, and the camera has not moved since.
    bool m_isClick = false;
};

} // namespace stygian
