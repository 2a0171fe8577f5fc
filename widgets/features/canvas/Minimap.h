#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/map/MapPainter.h"
#include "widgets/common/Refresher.h"

namespace stygian {

class Canvas;

/// The whole level, with a frame around what the canvas shows. Click or drag to go there.
class Minimap : public QWidget {
    Q_OBJECT

public:
    Minimap(Editor& editor, Canvas& canvas);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void redraw();
    /// From map positions to the widget.
    QTransform transform() const;

    Editor& m_editor;
    Canvas& m_canvas;
    QImage m_map;
    Area m_bounds;
    Refresher m_refresher;
};

} // namespace stygian
