#pragma once

#include "editor-core/games/underworld/features/graph/ChainDiagram.h"

#include <QGraphicsItem>
#include <QIcon>

namespace stygian {

/// Smooth, and level at each point of the route.
QPainterPath curveAlong(const QPolygonF& route);

/// A card with a step's icon, name and words, and its ports.
class NodeItem final : public QGraphicsItem {
public:
    NodeItem(uw::ChainDiagram::Node node, QIcon icon, double unit);

    const uw::ChainDiagram::Node& node() const { return m_node; }
    /// Null if none is near.
    const uw::ChainDiagram::Port* portAt(QPointF position) const;

    QRectF boundingRect() const override;
    QPainterPath shape() const override;
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    void paintTexts(QPainter& painter, const QPalette& palette) const;

    uw::ChainDiagram::Node m_node;
    QIcon m_icon;
    double m_unit;
};

class WireItem final : public QGraphicsItem {
public:
    explicit WireItem(uw::ChainDiagram::Wire wire);

    const uw::ChainDiagram::Wire& wire() const { return m_wire; }

    QRectF boundingRect() const override { return m_shape.boundingRect(); }
    QPainterPath shape() const override { return m_shape; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    uw::ChainDiagram::Wire m_wire;
    QPainterPath m_curve;
    QPainterPath m_shape;
};

} // namespace stygian
