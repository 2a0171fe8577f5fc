#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/editing/Tool.h"
#include "editor-core/map/Colouring.h"
#include "editor-core/map/DrawnThings.h"
#include "editor-core/map/MapPainter.h"

#include <QWidget>

namespace stygian {

/// The 2D map. It works in the screen's own pixels, keeps the drawn map, and redraws only what an edit touched.
class Canvas : public QWidget {
    Q_OBJECT

public:
    explicit Canvas(Editor& editor);

    const MapView& view() const { return m_view; }
    /// Between map positions and the widget's coordinates.
    QPointF toWidget(QPointF position) const { return m_view.toPixel(position) / devicePixelRatio(); }
    QPointF toMap(QPointF point) const { return m_view.toMap(point * devicePixelRatio()); }

    /// By whole steps of the zoom ladder, keeping the map still under `point`.
    void zoom(int steps, QPointF point);
    void zoom(int steps) { zoom(steps, QRectF(rect()).center()); }
    void fit();
    void centreOn(QPointF position);
    bool isCameraShown() const { return m_showsCamera; }
    void setCameraShown(bool isShown);

signals:
    void viewChanged();
    /// The right button was pressed with the select tool in hand. With any other it is the eyedropper.
    void menuRequested(const stygian::Pointer& pointer, QPoint globalPoint);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    Pointer pointerAt(QPointF point, Qt::KeyboardModifiers modifiers) const;
    QRect pixelRect() const { return {QPoint(), size() * devicePixelRatio()}; }
    void setView(const MapView& view);
    /// The sizes that zooming steps through, from the smallest.
    std::vector<MapView> zoomLadder() const;
    /// As long as the user has not chosen a view.
    void keepFitted();
    void pan(QPointF offset);
    void reveal(Area area);
    void redrawAll();
    void recolour();
    void redraw(const LevelChange& change);
    void updateCursor();

    Editor& m_editor;
    MapView m_view;
    MapPainter m_painter;
    Colouring m_colouring;
    QImage m_map;
    /// The part of `m_map` that is out of date.
    QRect m_stale;
    DrawnThings m_drawnThings;
    bool m_areThingsStale = false;
    bool m_isColouringStale = true;
    /// Until the user pans or zooms, the level keeps filling the pane.
    bool m_staysFitted = true;
    /// A level with a depiction opens close up where the player is, and keeps to that instead.
    bool m_staysAtStart = false;
    bool m_showsCamera = true;
    bool m_isSpaceHeld = false;
    std::optional<QPointF> m_panPoint;
    /// Where the button went down, until the pointer has moved far enough to mean a drag.
    std::optional<QPointF> m_pressPoint;
    int m_wheelRemainder = 0;
};

} // namespace stygian
