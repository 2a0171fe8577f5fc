#include "widgets/games/underworld/graph/GraphView.h"

#include "widgets/common/Icons.h"
#include "widgets/games/underworld/graph/GraphItems.h"

#include <QMouseEvent>
#include <QScrollBar>

#include <cmath>

namespace stygian {

GraphView::GraphView(UwWorkbench game)
    : m_game(game), m_editor(game.editor()), m_refresher(*viewport(), [this] { refresh(); }) {
    setScene(&m_scene);
    setFrameShape(NoFrame);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    viewport()->setMouseTracking(true);
    connect(&m_editor, &Editor::projectClosing, this, &GraphView::forget);
    connect(&m_editor, &Editor::levelChanged, this, &GraphView::forget);
    connect(&m_editor, &Editor::levelEdited, this, [this](const LevelChange& change) {
        if (change.things) {
            m_draft.reset();
            m_needsRebuild = true;
            m_refresher.request();
        }
    });
    connect(&m_editor, &Editor::selectionChanged, this, [this] {
        m_needsReveal = true;
        m_refresher.request();
    });
}

std::vector<uw::Slot> GraphView::selectedNodes() const {
    std::vector<uw::Slot> nodes;
    for (const ThingId thing : m_editor.selection().things) {
        if (m_diagram.nodeOf(uw::slotOf(thing)) != nullptr) {
            nodes.push_back(uw::slotOf(thing));
        }
    }
    return nodes;
}

std::optional<uw::ChainDiagram::Wire> GraphView::selectedWire() const {
    const auto* item = dynamic_cast<const WireItem*>(m_scene.selectedItems().value(0));
    return item != nullptr && !m_needsRebuild ? std::optional(item->wire()) : std::nullopt;
}

void GraphView::zoomBy(double factor) {
    const double zoom = std::clamp(transform().m11() * factor, 0.2, 2.5);
    setTransform(QTransform::fromScale(zoom, zoom));
}

void GraphView::clearScene() {
    m_draft.reset();
    m_nodes.clear();
    m_scene.clear();
    m_diagram = {};
}

void GraphView::forget() {
    clearScene();
    m_needsRebuild = true;
    m_refresher.request();
}

void GraphView::rebuild() {
    const bool isAfresh = m_diagram.nodes.empty();
    clearScene();
    const double unit = fontMetrics().height();
    if (const auto* level = m_game.level()) {
        m_diagram = uw::ChainDiagram::of(*level, unit);
        for (const auto& node : m_diagram.nodes) {
            m_nodes.push_back(new NodeItem(node, pictureIcon(level->thing(uw::thingOf(node.slot))->icon), unit));
            m_scene.addItem(m_nodes.back());
        }
        for (const auto& wire : m_diagram.wires) {
            m_scene.addItem(new WireItem(wire));
        }
    }
    m_scene.setFont(font());
    m_scene.setSceneRect(m_scene.itemsBoundingRect().adjusted(-unit, -unit / 2, unit, unit));
    if (isAfresh) {
        centerOn(m_scene.sceneRect().topLeft());
    }
    m_needsRebuild = false;
}

void GraphView::refresh() {
    const bool isRebuilt = m_needsRebuild;
    if (isRebuilt) {
        rebuild();
    }
    const std::vector<uw::Slot> selected = selectedNodes();
    if (!selected.empty()) {
        m_scene.clearSelection();
    }
    for (NodeItem* item : m_nodes) {
        item->setSelected(std::ranges::count(selected, item->node().slot) > 0);
    }
    if (std::exchange(m_needsReveal, false) || isRebuilt) {
        revealSelection();
    }
}

void GraphView::revealSelection() {
    std::vector<uw::Slot> nodes = selectedNodes();
    if (const CellSet& cells = m_editor.selection().cells; nodes.empty() && cells.count() == 1) {
        for (const auto& node : m_diagram.nodes) {
            const Thing* thing = m_editor.level()->thing(uw::thingOf(node.slot));
            if (thing != nullptr && cells.contains(thing->cell)) {
                nodes.push_back(node.slot);
            }
        }
    }
    if (nodes.empty()) {
        return;
    }
    const uw::Slot slot = nodes.back();
    constexpr int margin = 8;
    // Of a chain that is too large, the step itself matters most.
    ensureVisible(m_diagram.chainRect(slot), margin, margin);
    ensureVisible(m_diagram.nodeOf(slot)->rect, margin, margin);
}

const NodeItem* GraphView::nodeAt(QPoint point) const {
    return dynamic_cast<const NodeItem*>(itemAt(point));
}

void GraphView::selectNode(uw::Slot slot, bool toggles) {
    Selection selection{{}, toggles ? m_editor.selection().things : std::vector<ThingId>()};
    if (std::erase(selection.things, uw::thingOf(slot)) == 0) {
        selection.things.push_back(uw::thingOf(slot));
    }
    m_editor.goTo(m_editor.level()->id(), selection);
    // What was clicked must not slide away under the pointer.
    m_needsReveal = false;
    refresh();
}

void GraphView::setDraft(const std::optional<Draft>& draft) {
    m_draft = draft;
    viewport()->update();
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    m_editor.settle();
    m_refresher.flush();
    const QPointF position = mapToScene(event->pos());
    QGraphicsItem* item = itemAt(event->pos());
    const NodeItem* node = nodeAt(event->pos());
    const bool isLeft = event->button() == Qt::LeftButton;
    if (event->button() == Qt::MiddleButton || (isLeft && item == nullptr)) {
        m_panPoint = event->pos();
        viewport()->setCursor(Qt::ClosedHandCursor);
    } else if (node != nullptr && isLeft && node->portAt(position) != nullptr) {
        setDraft(Draft{node->node().slot, *node->portAt(position), position});
    } else if (node != nullptr && (isLeft || !node->isSelected())) {
        selectNode(node->node().slot, event->modifiers().testFlag(Qt::ControlModifier));
    } else if (node == nullptr && item != nullptr) {
        m_editor.select({});
        m_scene.clearSelection();
        item->setSelected(true);
    }
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    if (m_panPoint) {
        const QPoint shift = *std::exchange(m_panPoint, event->pos()) - event->pos();
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + shift.x());
        verticalScrollBar()->setValue(verticalScrollBar()->value() + shift.y());
    } else if (m_draft) {
        setDraft(Draft{m_draft->from, m_draft->port, mapToScene(event->pos())});
        // At the edge the view scrolls, so that a wire can reach any node.
        ensureVisible(QRectF(m_draft->end, QSizeF(1, 1)), 4, 4);
    } else {
        const NodeItem* node = nodeAt(event->pos());
        const bool isOnPort = node != nullptr && node->portAt(mapToScene(event->pos())) != nullptr;
        viewport()->setCursor(isOnPort ? Qt::CrossCursor : Qt::ArrowCursor);
    }
}

void GraphView::mouseReleaseEvent(QMouseEvent* event) {
    m_panPoint.reset();
    viewport()->unsetCursor();
    const std::optional<Draft> draft = m_draft;
    setDraft({});
    if (const NodeItem* node = nodeAt(event->pos()); draft && node != nullptr && node->node().slot != draft->from) {
        emit wireDrawn(draft->from, draft->port.outcome, node->node().slot);
    }
}

void GraphView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && m_draft) {
        setDraft({});
    } else {
        QGraphicsView::keyPressEvent(event);
    }
}

void GraphView::wheelEvent(QWheelEvent* event) {
    if (!event->modifiers().testFlag(Qt::ControlModifier)) {
        QGraphicsView::wheelEvent(event);
        return;
    }
    const QPoint pointer = event->position().toPoint();
    const QPointF anchor = mapToScene(pointer);
    zoomBy(std::pow(1.0015, event->angleDelta().y()));
    centerOn(mapToScene(viewport()->rect().center()) + anchor - mapToScene(pointer));
}

void GraphView::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    if (m_draft) {
        painter->strokePath(curveAlong({m_draft->port.position, m_draft->end}),
                            QPen(palette().link(), 2, Qt::DashLine));
    }
    if (m_nodes.empty() && !m_needsRebuild) {
        painter->save();
        painter->resetTransform();
        painter->setPen(palette().placeholderText().color());
        painter->drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                          tr("This level has no traps. Select a tile or a lever on the map, and press Add."));
        painter->restore();
    }
}

} // namespace stygian
