#include "widgets/games/underworld/graph/GraphItems.h"

#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"

#include <QGraphicsScene>
#include <QPainter>
#include <QTextLayout>
#include <QWidget>

namespace stygian {
namespace {

using uw::ChainDiagram;

constexpr double portReach = 9;

QColor blend(QColor from, QColor to, float share) {
    const auto mix = [share](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

QColor accentOf(ChainDiagram::Role role) {
    constexpr QRgb accents[]{0x8A93A0, 0x3FA66B, 0x9670DB, 0xDB8436};
    return accents[raw(role)];
}

/// A scene's own palette does not follow the theme.
QPalette paletteOf(const QWidget* widget) {
    return widget != nullptr ? widget->palette() : QPalette();
}

QColor ink(const QPalette& palette, float strength) {
    return blend(palette.color(QPalette::Base), palette.color(QPalette::Text), strength);
}

QString inTwoLines(const QString& text, const QFont& font, double width) {
    QTextLayout layout(text, font);
    layout.beginLayout();
    QTextLine line = layout.createLine();
    line.setLineWidth(width);
    layout.endLayout();
    return text.left(line.textLength()) + '\n' +
           QFontMetricsF(font).elidedText(text.mid(line.textLength()), Qt::ElideRight, width);
}

} // namespace

QPainterPath curveAlong(const QPolygonF& route) {
    constexpr double turnWidth = 24;
    QPainterPath curve(route.front());
    for (qsizetype i = 1; i < route.size(); ++i) {
        const QPointF from = route[i - 1];
        const QPointF to = route[i];
        if (qFuzzyIsNull(to.x() - from.x())) {
            // A wire that runs back turns round beside its first node and its last.
            const QPointF bulge(i == 1 ? turnWidth : -turnWidth, 0);
            curve.cubicTo(from + bulge, to + bulge, to);
        } else {
            const QPointF half((to.x() - from.x()) / 2, 0);
            curve.cubicTo(from + half, to - half, to);
        }
    }
    return curve;
}

NodeItem::NodeItem(ChainDiagram::Node node, QIcon icon, double unit)
    : m_node(std::move(node)), m_icon(std::move(icon)), m_unit(unit) {
    setFlag(ItemIsSelectable);
    setZValue(1);
    const QString hint = m_node.ports.empty() ? Tr::tr("The game ends the chain here.")
                                              : Tr::tr("Drag from its dot to another node to wire them.");
    setToolTip(plainToolTip(m_node.words + "\n\n" + hint));
}

const ChainDiagram::Port* NodeItem::portAt(QPointF position) const {
    const auto found = std::ranges::find_if(m_node.ports, [position](const ChainDiagram::Port& port) {
        return QLineF(position, port.position).length() <= portReach;
    });
    return found == m_node.ports.end() ? nullptr : &*found;
}

QRectF NodeItem::boundingRect() const {
    return m_node.rect.adjusted(-2, -2, 3.5 * m_unit, 2);
}

QPainterPath NodeItem::shape() const {
    QPainterPath path;
    path.addRect(m_node.rect.adjusted(0, 0, portReach, 0));
    return path;
}

void NodeItem::paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* widget) {
    const QPalette palette = paletteOf(widget);
    const QColor base = palette.color(QPalette::Base);
    const QColor accent = accentOf(m_node.role);
    const QColor highlight = palette.color(QPalette::Link);
    painter->setPen(isSelected() ? QPen(highlight, 2.5) : QPen(blend(base, accent, 0.7F), 1));
    painter->setBrush(blend(base, accent, 0.13F));
    painter->drawRoundedRect(m_node.rect, 6, 6);

    const QRectF icon(m_node.rect.topLeft() + QPointF(0.4, 0.35) * m_unit, QSizeF(1.1, 1.1) * m_unit);
    m_icon.paint(painter, icon.toRect());
    for (const ChainDiagram::Port& port : m_node.ports) {
        painter->setPen(QPen(base, 1.5));
        painter->setBrush(accent);
        painter->drawEllipse(port.position, 5, 5);
    }
    paintTexts(*painter, palette);
}

void NodeItem::paintTexts(QPainter& painter, const QPalette& palette) const {
    const QRectF inside = m_node.rect.adjusted(0.45 * m_unit, 0.3 * m_unit, -0.5 * m_unit, 0);
    const QRectF title(inside.left() + 1.4 * m_unit, inside.top(), inside.width() - 1.4 * m_unit, 1.2 * m_unit);
    QFont font = scene()->font();
    painter.setFont(font);
    painter.setPen(ink(palette, 0.8F));
    painter.drawText(inside.adjusted(0, 1.2 * m_unit, 0, 0), Qt::AlignLeft,
                     inTwoLines(m_node.words, font, inside.width()));
    for (const ChainDiagram::Port& port : m_node.ports) {
        painter.drawText(port.position + QPointF(0.45, -0.25) * m_unit, port.label);
    }
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(palette.color(QPalette::Text));
    painter.drawText(title, Qt::AlignVCenter,
                     QFontMetricsF(font).elidedText(m_node.name, Qt::ElideRight, title.width()));
}

WireItem::WireItem(ChainDiagram::Wire wire) : m_wire(std::move(wire)), m_curve(curveAlong(m_wire.route)) {
    setFlag(ItemIsSelectable);
    QPainterPathStroker stroker;
    stroker.setWidth(12);
    m_shape = stroker.createStroke(m_curve);
}

void WireItem::paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* widget) {
    const QPalette palette = paletteOf(widget);
    const QColor colour = isSelected() ? palette.color(QPalette::Link) : ink(palette, 0.5F);
    painter->strokePath(m_curve, QPen(colour, isSelected() ? 3 : 1.6));
    const QPointF tip = m_wire.route.back();
    painter->setPen(Qt::NoPen);
    painter->setBrush(colour);
    painter->drawPolygon(QPolygonF{tip, tip + QPointF(-8, -4.5), tip + QPointF(-8, 4.5)});
}

} // namespace stygian
