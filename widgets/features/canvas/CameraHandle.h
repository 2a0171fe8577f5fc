#pragma once

#include "editor-core/editing/Editor.h"

namespace stygian {

class Canvas;

/// Lets the user drag the 3D camera on the map: its dot moves it, and the dot ahead of it turns it.
class CameraHandle : public QObject {
public:
    CameraHandle(Editor& editor, Canvas& canvas);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Part : std::uint8_t { None, Body, Nose };

    Part partAt(QPointF point) const;
    void dragTo(QPointF point);

    Editor& m_editor;
    Canvas& m_canvas;
    Part m_held = Part::None;
};

/// Takes the camera to a place on the map, keeping its height above the floor.
void moveCameraTo(Editor& editor, QPointF position);

} // namespace stygian
