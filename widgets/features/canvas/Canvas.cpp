#include "widgets/features/canvas/Canvas.h"

#include "editor-core/document/MapRenderer.h"
#include "editor-core/editing/ThingOperations.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/map/OverlayPainter.h"
#include "widgets/workbench/controls/ThingDrags.h"

#include <QMimeData>
#include <QMouseEvent>
#include <QPainter>

namespace stygian {
namespace {

constexpr std::array zoomedTileSizes{2,  3,  4,  5,  6,  8,  10, 12,  14,  16,  20, 24,
                                     28, 32, 40, 48, 64, 80, 96, 128, 160, 192, 256};
constexpr double dragThreshold = 3;

} // namespace

Canvas::Canvas(Editor& editor) : m_editor(editor) {
    setObjectName("canvas");
    setAccessibleName(tr("Map"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAcceptDrops(true);
    setMinimumSize(200, 160);

    const auto repaint = [this] { update(); };
    connect(&editor, &Editor::projectChanged, this, [this] {
        m_painter.forgetPictures();
        m_staysFitted = true;
        m_staysAtStart = true;
    });
    connect(&editor, &Editor::levelChanged, this, [this] {
        keepFitted();
        recolour();
    });
    connect(&editor, &Editor::levelEdited, this, &Canvas::redraw);
    connect(&editor, &Editor::revealRequested, this, &Canvas::reveal);
    connect(&editor, &Editor::selectionChanged, this, repaint);
    connect(&editor.view(), &ViewState::optionsChanged, this, &Canvas::recolour);
    connect(&editor.view(), &ViewState::momentChanged, this, [this] {
        m_painter.setMoment(m_editor.view().moment());
        redrawAll();
    });
    connect(&editor, &Editor::edited, this, [this] {
        // One tile, on any level, can decide what can be reached everywhere.
        if (m_editor.view().options().mode == MapMode::Reach) {
            recolour();
        }
    });
    setContextMenuPolicy(Qt::PreventContextMenu);
    connect(&editor.view(), &ViewState::cameraMoved, this, repaint);
    connect(&editor.view(), &ViewState::marksChanged, this, repaint);
    connect(&editor.tools(), &ToolBox::pointerMoved, this, repaint);
    connect(&editor.tools(), &ToolBox::currentChanged, this, &Canvas::updateCursor);
}

void Canvas::setView(const MapView& view) {
    if (std::exchange(m_view, view) != view) {
        redrawAll();
        m_editor.view().setMiddle(Cell::containing(toMap(QRectF(rect()).center())));
        emit viewChanged();
    }
}

std::vector<MapView> Canvas::zoomLadder() const {
    std::vector<MapView> ladder;
    for (const int reduction : {16, 12, 8, 6, 5, 4, 3, 2, 1}) {
        if (m_editor.level() != nullptr && m_editor.level()->isLarge()) {
            ladder.push_back({1, {}, reduction});
        }
    }
    std::ranges::transform(zoomedTileSizes, std::back_inserter(ladder), [](int size) { return MapView{size}; });
    return ladder;
}

void Canvas::zoom(int steps, QPointF point) {
    const std::vector<MapView> ladder = zoomLadder();
    // A fitted view can lie between two rungs.
    const auto rung = steps > 0
                          ? std::ranges::upper_bound(ladder, m_view.scale(), {}, &MapView::scale) - ladder.begin() - 1
                          : std::ranges::lower_bound(ladder, m_view.scale(), {}, &MapView::scale) - ladder.begin();
    MapView view = ladder.at(std::clamp<std::ptrdiff_t>(rung + steps, 0, std::ssize(ladder) - 1));
    view.pin(toMap(point), point * devicePixelRatio());
    m_staysFitted = false;
    setView(view);
}

void Canvas::fit() {
    m_staysFitted = true;
    m_staysAtStart = false;
    keepFitted();
}

void Canvas::keepFitted() {
    const Level* level = m_editor.level();
    if (!m_staysFitted || level == nullptr) {
        return;
    }
    const Area area = level->usedArea().grown(1);
    const QSize room = pixelRect().size();
    MapView view{std::clamp(std::min(room.width() / area.width, room.height() / area.height), zoomedTileSizes.front(),
                            qRound(28 * devicePixelRatio()))};
    QPointF middle = area.centre();
    if (m_staysAtStart && level->mapRenderer() != nullptr) {
        const auto player = m_editor.project()->player();
        view.tileSize = level->mapRenderer()->nativeTileSize() * qRound(devicePixelRatio());
        middle = player ? player->pose.position.toPointF() : middle;
    } else if (level->isLarge()) {
        view = {1, {}, 1 + std::max(area.width / std::max(room.width(), 1), area.height / std::max(room.height(), 1))};
    }
    view.pin(middle, QRectF(pixelRect()).center());
    setView(view);
}

void Canvas::centreOn(QPointF position) {
    pan(QRectF(rect()).center() - toWidget(position));
}

void Canvas::pan(QPointF offset) {
    m_staysFitted = false;
    setView({m_view.tileSize, m_view.origin + (offset * devicePixelRatio()).toPoint(), m_view.reduction});
}

void Canvas::reveal(Area area) {
    // From far out, a tile or an object would be lost to sight.
    if (const MapRenderer* mapRenderer = m_editor.level()->mapRenderer();
        mapRenderer != nullptr && m_view.tileSize == 1) {
        setView({mapRenderer->nativeTileSize()});
        centreOn(area.centre());
    }
    if (!pixelRect().contains(m_view.rectOf(area)) && !m_view.rectOf(area).contains(pixelRect())) {
        centreOn(area.centre());
    }
}

void Canvas::setCameraShown(bool isShown) {
    m_showsCamera = isShown;
    update();
}

void Canvas::redrawAll() {
    m_stale = pixelRect();
    update();
}

void Canvas::recolour() {
    m_isColouringStale = true;
    redrawAll();
}

void Canvas::redraw(const LevelChange& change) {
    // A depiction's pictures can be of any size.
    const bool isLocal = !change.whole && (!change.things || m_editor.level()->mapRenderer() == nullptr);
    // Walls reach into the neighbouring cells.
    m_stale |= isLocal ? m_view.rectOf(change.cells.grown(1)) & pixelRect() : pixelRect();
    m_areThingsStale |= change.things;
    update();
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (m_editor.level() == nullptr) {
        painter.fillRect(rect(), QColor(mapColours::outside));
        return;
    }
    if (m_map.size() != pixelRect().size()) {
        m_map = QImage(pixelRect().size(), QImage::Format_RGB32);
        m_stale = pixelRect();
    }
    const ViewOptions& options = m_editor.view().options();
    if (std::exchange(m_isColouringStale, false)) {
        m_colouring = Colouring::of(*m_editor.project(), *m_editor.level(), options.mode);
    }
    if ((std::exchange(m_areThingsStale, false) || !m_stale.isEmpty()) && m_editor.level()->mapRenderer() == nullptr) {
        const Area changed = m_drawnThings.update(*m_editor.level());
        m_stale |= changed.isEmpty() ? QRect() : m_view.rectOf(changed.grown(2)) & pixelRect();
    }
    if (!m_stale.isEmpty()) {
        m_painter.paint(m_map, std::exchange(m_stale, {}), *m_editor.level(), m_view, options, m_colouring.tint);
    }
    painter.scale(1 / devicePixelRatio(), 1 / devicePixelRatio());
    painter.drawImage(0, 0, m_map);

    OverlayPainter overlay(painter, m_editor, m_view, devicePixelRatio());
    if (options.mode == MapMode::Height) {
        overlay.paintHeights(pixelRect());
    }
    overlay.paintSelection();
    overlay.paintLinks();
    overlay.paintMarks();
    if (m_showsCamera) {
        overlay.paintCamera();
    }
    overlay.paintPlayer();
    overlay.paintToolPreview();
    overlay.paintLegend(pixelRect(), m_colouring.legend);
}

void Canvas::resizeEvent(QResizeEvent* event) {
    if (m_staysFitted) {
        keepFitted();
    } else if (event->oldSize().isValid()) {
        const QSizeF growth = event->size() - event->oldSize();
        pan(QPointF(growth.width(), growth.height()) / 2);
    }
    emit viewChanged();
}

Pointer Canvas::pointerAt(QPointF point, Qt::KeyboardModifiers modifiers) const {
    const QPointF scaled = point * devicePixelRatio();
    const QPointF pixel(std::floor(scaled.x()) + 0.5, std::floor(scaled.y()) + 0.5);
    return {{m_view.toMap(pixel)},
            thingAt(*m_editor.level(), m_view, m_editor.view().options(), pixel, m_editor.selection().things),
            modifiers};
}

void Canvas::updateCursor() {
    if (m_panPoint || m_isSpaceHeld) {
        setCursor(m_panPoint ? Qt::ClosedHandCursor : Qt::OpenHandCursor);
    } else {
        setCursor(m_editor.tools().current() == ToolId::Select ? Qt::ArrowCursor : Qt::CrossCursor);
    }
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (m_editor.level() == nullptr) {
        return;
    }
    if (event->button() == Qt::MiddleButton || (event->button() == Qt::LeftButton && m_isSpaceHeld)) {
        m_panPoint = event->position();
        updateCursor();
    } else if (event->button() == Qt::LeftButton) {
        m_pressPoint = event->position();
        m_editor.tools().press(pointerAt(event->position(), event->modifiers()));
    } else if (event->button() == Qt::RightButton && m_editor.tools().isDragging()) {
        m_editor.tools().cancel();
    } else if (event->button() == Qt::RightButton && m_editor.tools().current() == ToolId::Select) {
        emit menuRequested(pointerAt(event->position(), {}), event->globalPosition().toPoint());
    } else if (event->button() == Qt::RightButton) {
        m_editor.tools().pickUp(pointerAt(event->position(), {}));
    }
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const bool follows =
        event->button() == Qt::LeftButton && m_editor.tools().current() == ToolId::Select && followSelection(m_editor);
    if (!follows) {
        mousePressEvent(event);
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (m_panPoint) {
        pan(event->position() - *std::exchange(m_panPoint, event->position()));
    } else if (m_editor.level() != nullptr &&
               (!m_pressPoint || QLineF(*m_pressPoint, event->position()).length() >= dragThreshold)) {
        m_pressPoint.reset();
        m_editor.tools().move(pointerAt(event->position(), event->modifiers()));
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    m_panPoint.reset();
    updateCursor();
    if (event->button() == Qt::LeftButton && m_editor.level() != nullptr) {
        m_editor.tools().release(
            pointerAt(std::exchange(m_pressPoint, std::nullopt).value_or(event->position()), event->modifiers()));
    }
}

void Canvas::wheelEvent(QWheelEvent* event) {
    // Two fingers on a touchpad mean panning, unless Ctrl is held.
    if (event->phase() != Qt::NoScrollPhase && !event->modifiers().testFlag(Qt::ControlModifier)) {
        pan(event->pixelDelta());
        return;
    }
    m_wheelRemainder += event->angleDelta().y();
    if (const int steps = m_wheelRemainder / QWheelEvent::DefaultDeltasPerStep; steps != 0) {
        m_wheelRemainder -= steps * QWheelEvent::DefaultDeltasPerStep;
        zoom(steps, event->position());
    }
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Space) {
        QWidget::keyPressEvent(event);
        return;
    }
    m_isSpaceHeld = true;
    updateCursor();
}

void Canvas::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        m_isSpaceHeld = false;
        updateCursor();
    }
}

void Canvas::focusOutEvent(QFocusEvent* /*event*/) {
    // The releases will go elsewhere.
    m_isSpaceHeld = false;
    m_panPoint.reset();
    m_pressPoint.reset();
    m_editor.tools().finish();
    updateCursor();
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    m_editor.tools().leave();
}

void Canvas::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(m_editor.level() != nullptr && isThingDrag(*event->mimeData()));
}

void Canvas::dropEvent(QDropEvent* event) {
    dropThings(m_editor, *event->mimeData(), Spot{toMap(event->position())});
    event->acceptProposedAction();
    setFocus();
}

} // namespace stygian
