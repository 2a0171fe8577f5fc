#pragma once

#include "editor-core/games/underworld/features/graph/ChainDiagram.h"
#include "widgets/common/Refresher.h"
#include "widgets/games/underworld/common/UwWorkbench.h"

#include <QGraphicsView>

namespace stygian {

class NodeItem;

/// The chains of the level shown. It turns the mouse into selections and wires.
class GraphView : public QGraphicsView {
    Q_OBJECT

public:
    explicit GraphView(UwWorkbench game);

    const uw::ChainDiagram& diagram() const { return m_diagram; }
    std::vector<uw::Slot> selectedNodes() const;
    std::optional<uw::ChainDiagram::Wire> selectedWire() const;
    void zoomBy(double factor);

signals:
    void wireDrawn(stygian::uw::Slot from, stygian::uw::Outcome outcome, stygian::uw::Slot to);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    /// A wire that is being drawn.
    struct Draft {
        uw::Slot from;
        uw::ChainDiagram::Port port;
        QPointF end;
    };

    void clearScene();
    void forget();
    void refresh();
    void rebuild();
    void revealSelection();
    void selectNode(uw::Slot slot, bool toggles);
    void setDraft(const std::optional<Draft>& draft);
    const NodeItem* nodeAt(QPoint point) const;

    UwWorkbench m_game;
    Editor& m_editor;
    QGraphicsScene m_scene;
    Refresher m_refresher;
    uw::ChainDiagram m_diagram;
    std::vector<NodeItem*> m_nodes;
    std::optional<Draft> m_draft;
    std::optional<QPoint> m_panPoint;
    bool m_needsRebuild = true;
    bool m_needsReveal = true;
};

} // namespace stygian
