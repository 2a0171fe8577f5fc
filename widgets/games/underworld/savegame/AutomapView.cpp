#include "widgets/games/underworld/savegame/AutomapView.h"

#include "editor-core/games/underworld/features/savegame/Automap.h"
#include "editor-core/games/underworld/project/UwProject.h"

#include <QMouseEvent>
#include <QPainter>

namespace stygian {
namespace {

namespace mapScreen = uw::mapScreen;

// The map is a thing of the game, so it is parchment in both themes.
namespace inks {
constexpr QRgb parchment = 0xFFE6D7B3;
constexpr QRgb unmapped = 0xFFD9C9A2;
constexpr QRgb wall = 0xFF46331C;
constexpr QRgb bridge = 0xFF8A6238;
constexpr QRgb note = 0xFF7A1F14;
constexpr QRgb player = 0xFF1E9E48;
constexpr QRgb chosen = 0xFF1769AA;
/// By Terrain.
constexpr std::array<QRgb, 4> floors{0xFFB89E6C, 0xFF6F9CC4, 0xFFD2693C, 0xFFC4E0E4};
} // namespace inks

QPoint onMapScreen(QPointF pixel) {
    return {std::clamp(qRound(pixel.x()), 0, mapScreen::width - 1),
            std::clamp(qRound(pixel.y()), 0, mapScreen::height - 1)};
}

/// The open part of a tile, with a diagonal's wall as its first edge.
QPolygonF openPartOf(const QRectF& tile, CellShape shape) {
    const auto corner = openCorner(shape);
    if (!corner) {
        return tile;
    }
    const QPointF reach(stepTowards(*corner).x * tile.width() / 2, -stepTowards(*corner).y * tile.height() / 2);
    return {tile.center() + QPointF(reach.x(), -reach.y()), tile.center() + QPointF(-reach.x(), reach.y()),
            tile.center() + reach};
}

} // namespace

AutomapView::AutomapView(UwWorkbench game) : m_game(game), m_editor(game.editor()) {
    setObjectName("automapView");
    setAccessibleName(tr("Automap"));
    setMinimumSize(mapScreen::width, mapScreen::height);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setFocusPolicy(Qt::ClickFocus);
    setCursor(Qt::CrossCursor);
    connect(&m_editor, &Editor::edited, this, [this] { update(); });
    connect(&m_editor, &Editor::levelChanged, this, [this] {
        m_drag.reset();
        update();
    });
}

uw::UwLevel* AutomapView::level() const {
    return m_game.level();
}

void AutomapView::setCurrentNote(std::optional<RowId> note) {
    m_currentNote = note;
    update();
}

/// Whole pixels to a tile, which keeps the walls even.
double AutomapView::scale() const {
    const double fitting = std::min(double(width()) / mapScreen::width, double(height()) / mapScreen::height);
    return std::max(std::floor(fitting * mapScreen::tileSize), 1.0) / mapScreen::tileSize;
}

QPointF AutomapView::toWidget(QPointF pixel) const {
    const double left = std::floor((width() - mapScreen::width * scale()) / 2);
    const double bottom = std::floor((height() + mapScreen::height * scale()) / 2);
    return {left + pixel.x() * scale(), bottom - pixel.y() * scale()};
}

QPointF AutomapView::toScreen(QPointF point) const {
    const QPointF offset = (point - toWidget({})) / scale();
    return {offset.x(), -offset.y()};
}

QRectF AutomapView::rectOf(Area area) const {
    const QPointF topLeft = toWidget(mapScreen::pixelOf(QPointF(area.x, area.y + area.height)));
    return {topLeft.toPoint(), QSizeF(area.width, area.height) * mapScreen::tileSize * scale()};
}

QFont AutomapView::noteFont() const {
    QFont small = font();
    small.setPixelSize(std::max(qRound(5.5 * scale()), 8));
    return small;
}

QRectF AutomapView::rectOfNote(const QString& text, QPoint pixel) const {
    const QFontMetricsF metrics(noteFont());
    return {toWidget(pixel), QSizeF(std::max(metrics.horizontalAdvance(text), metrics.height()), metrics.height())};
}

std::optional<RowId> AutomapView::noteAt(QPointF point) const {
    const std::vector<uw::MapNote> notes = level()->notes();
    for (std::size_t index = notes.size(); index-- > 0;) {
        if (rectOfNote(notes[index].text, notes[index].position).contains(point)) {
            return static_cast<RowId>(index);
        }
    }
    return std::nullopt;
}

QPoint AutomapView::pixelOfNote(RowId note, QPoint stored) const {
    return m_drag && m_drag->note == note ? onMapScreen(stored + toScreen(m_drag->to) - toScreen(m_drag->from))
                                          : stored;
}

Area AutomapView::draggedArea(const Drag& drag) const {
    const auto cellAt = [this](QPointF point) { return Cell::containing(mapScreen::positionOf(toScreen(point))); };
    return Area::spanning(cellAt(drag.from), cellAt(drag.to)).intersected(uw::TileMap::bounds);
}

void AutomapView::paintTile(QPainter& painter, Cell cell) const {
    const uw::MappedTile mapped = uw::mappedTile(*level(), cell);
    const bool isMapped = mapped.shape != CellShape::Solid;
    const CellShape shape = isMapped ? mapped.shape : level()->tiles().shape(cell);
    if (shape == CellShape::Solid) {
        return;
    }
    const QRectF tile = rectOf(Area::of(cell));
    const QPolygonF open = openPartOf(tile, shape);
    const bool isBuilt = mapped.feature == uw::MapFeature::Bridge || mapped.feature == uw::MapFeature::Stairs;
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(!isMapped ? inks::unmapped
                            : isBuilt ? inks::bridge
                                      : inks::floors.at(raw(mapped.terrain))));
    painter.drawPolygon(open);
    if (!isMapped) {
        return;
    }
    if (mapped.feature == uw::MapFeature::Door) {
        const double inset = std::floor(tile.width() / 4);
        painter.fillRect(tile.adjusted(inset, inset, -inset, -inset), QColor(inks::wall));
    }
    painter.setPen(QColor(inks::wall));
    const QRectF inner = tile.adjusted(0, 0, -1, -1);
    if (openCorner(shape)) {
        painter.drawLine(open.at(0), open.at(1));
    }
    for (const auto& [side, edge] : {std::pair(Heading::North, QLineF(inner.topLeft(), inner.topRight())),
                                     {Heading::East, QLineF(inner.topRight(), inner.bottomRight())},
                                     {Heading::South, QLineF(inner.bottomLeft(), inner.bottomRight())},
                                     {Heading::West, QLineF(inner.topLeft(), inner.bottomLeft())}}) {
        if (isOpenTowards(shape, side) &&
            !isOpenTowards(level()->tiles().shape(cell + stepTowards(side)), opposite(side))) {
            painter.drawLine(edge);
        }
    }
}

void AutomapView::paintNotes(QPainter& painter) const {
    painter.setFont(noteFont());
    painter.setBrush(Qt::NoBrush);
    RowId row{};
    for (const uw::MapNote& note : level()->notes()) {
        const QRectF place = rectOfNote(note.text, pixelOfNote(row, note.position));
        painter.setPen(QColor(inks::note));
        painter.drawText(place, Qt::TextDontClip | Qt::TextSingleLine, note.text);
        if (row == m_currentNote) {
            painter.setPen(QColor(inks::chosen));
            painter.drawRect(place.adjusted(-2, 0, 2, 0));
        }
        row = static_cast<RowId>(raw(row) + 1);
    }
}

void AutomapView::paintEvent(QPaintEvent* /*event*/) {
    if (level() == nullptr) {
        return;
    }
    QPainter painter(this);
    const QRectF sheet(toWidget({0, mapScreen::height}), toWidget({mapScreen::width, 0}));
    painter.fillRect(sheet, QColor(inks::parchment));
    painter.setClipRect(sheet);
    for (const Cell cell : CellSet(level()->bounds())) {
        paintTile(painter, cell);
    }
    if (m_drag && !m_drag->note) {
        painter.setPen(QColor(m_drag->reveals ? inks::chosen : inks::note));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rectOf(draggedArea(*m_drag)));
    }
    paintNotes(painter);
    if (const auto player = m_editor.project()->player(); player && player->isSaved && player->level == level()->id()) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QColor(inks::wall));
        painter.setBrush(QColor(inks::player));
        painter.drawEllipse(toWidget(mapScreen::pixelOf(player->pose.position.toPointF())), 1.6 * scale(),
                            1.6 * scale());
    }
}

void AutomapView::mousePressEvent(QMouseEvent* event) {
    if (m_drag || level() == nullptr || event->button() == Qt::MiddleButton) {
        m_drag.reset();
    } else {
        const bool isLeft = event->button() == Qt::LeftButton;
        m_drag = {event->position(), event->position(), isLeft, isLeft ? noteAt(event->position()) : std::nullopt};
    }
    if (m_drag && m_drag->note) {
        emit notePressed(*m_drag->note);
    }
    update();
}

void AutomapView::mouseMoveEvent(QMouseEvent* event) {
    if (m_drag) {
        m_drag->to = event->position();
        update();
    }
}

void AutomapView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    constexpr double dragThreshold = 3;
    // A mere click may be the first half of a double click.
    if (m_drag && QLineF(m_drag->from, m_drag->to).length() >= dragThreshold) {
        const Drag drag = *m_drag;
        const std::vector<uw::MapNote> notes = level()->notes();
        if (!drag.note) {
            emit areaDragged(draggedArea(drag), drag.reveals);
        } else if (raw(*drag.note) < std::ssize(notes)) {
            emit noteDragged(*drag.note, pixelOfNote(*drag.note, notes.at(raw(*drag.note)).position));
        }
    }
    m_drag.reset();
    update();
}

void AutomapView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && level() != nullptr && !noteAt(event->position())) {
        emit noteRequested(onMapScreen(toScreen(event->position())));
    } else {
        mousePressEvent(event);
    }
}

void AutomapView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && m_drag) {
        m_drag.reset();
        update();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace stygian
