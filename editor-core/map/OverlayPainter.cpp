#include "editor-core/map/OverlayPainter.h"

#include "editor-core/document/MapRenderer.h"
#include "editor-core/document/Picture.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/map/MapPainter.h"

#include <QPainter>

namespace stygian {
namespace {

const QColor haloColour(0, 0, 0, 150);

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

bool showsAllLinks(const Editor& editor) {
    return editor.view().options().allLinks || editor.tools().current() == ToolId::Link;
}

bool hasSelectedPart(const Editor& editor, const std::vector<ThingId>& parts) {
    return std::ranges::any_of(parts, [&](ThingId id) { return editor.selection().contains(id); });
}

} // namespace

std::vector<std::pair<Arrow, bool>> visibleArrows(const Editor& editor) {
    std::vector<std::pair<Arrow, bool>> arrows;
    // Links are costly to find, so they are asked for only when some may show.
    const auto* source = editor.level()->ability<Arrows>();
    if (source != nullptr &&
        (showsAllLinks(editor) || !editor.selection().things.empty() || editor.level()->ability<Links>() == nullptr)) {
        for (const Arrow& arrow : source->arrows()) {
            const bool isSelected = hasSelectedPart(editor, arrow.parts);
            if (arrow.tier <= editor.view().options().tier &&
                (isSelected || arrow.isAlwaysShown || showsAllLinks(editor))) {
                arrows.emplace_back(arrow, isSelected);
            }
        }
    }
    return arrows;
}

std::vector<Area> visibleZones(const Editor& editor) {
    std::vector<Area> areas;
    const auto* links = editor.level()->ability<Links>();
    if (links != nullptr && (showsAllLinks(editor) || !editor.selection().things.empty())) {
        for (const Zone& zone : links->zones()) {
            if (showsAllLinks(editor) || hasSelectedPart(editor, zone.parts)) {
                areas.push_back(zone.area);
            }
        }
    }
    return areas;
}

OverlayPainter::OverlayPainter(QPainter& painter, const Editor& editor, const MapView& view, double scale)
    : m_painter(painter), m_editor(editor), m_level(*editor.level()), m_view(view), m_scale(scale) {
    QFont font = m_painter.font();
    font.setPixelSize(qRound(11 * m_scale));
    m_painter.setFont(font);
}

void OverlayPainter::outline(const CellSet& cells, QColor colour, int fillAlpha) {
    const int width = qRound(m_scale * (m_view.tileSize >= 12 * m_scale ? 2 : 1));
    std::vector<QRect> edges;
    Area run;
    const auto fillRun = [&] { m_painter.fillRect(m_view.rectOf(run), withAlpha(colour, fillAlpha)); };
    for (const Cell cell : cells) {
        if (run.isEmpty() || cell != run.last() + Cell{1, 0}) {
            fillRun();
            run = {cell.x, cell.y, 0, 1};
        }
        ++run.width;
        for (const Heading side : compassPoints) {
            if (const Cell neighbour = cell + stepTowards(side); !cells.contains(neighbour)) {
                edges.push_back(m_view.rectOf(cell) & m_view.rectOf(neighbour).adjusted(-width, -width, width, width));
            }
        }
    }
    fillRun();
    for (const QRect& edge : edges) {
        m_painter.fillRect(edge, colour);
    }
}

void OverlayPainter::frame(ThingId id, QColor colour) {
    const Thing* thing = m_level.thing(id);
    if (thing == nullptr) {
        return;
    }
    const double margin = 2 * m_scale;
    const Thing& root = m_level.rootOf(*thing);
    const MapRenderer* mapRenderer = m_level.mapRenderer();
    const QRectF rect = (mapRenderer != nullptr ? mapRenderer->rectOf(root, m_view) : rectOfThing(root, m_view))
                            .adjusted(-margin, -margin, margin, margin);
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.setBrush(Qt::NoBrush);
    for (const QPen& pen :
         {QPen(haloColour, 4 * m_scale), QPen(colour, 2 * m_scale, thing->holder ? Qt::DotLine : Qt::SolidLine)}) {
        m_painter.setPen(pen);
        m_painter.drawRoundedRect(rect, 2 * margin, 2 * margin);
    }
    m_painter.setRenderHint(QPainter::Antialiasing, false);
}

void OverlayPainter::arrow(QLineF line, QColor colour, double width) {
    const double head = (5 + 2 * width) * m_scale;
    if (line.length() < head) {
        return;
    }
    m_painter.save();
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.translate(line.p2());
    m_painter.rotate(-line.angle());
    const double shaft = width * m_scale / 2;
    m_painter.setPen(QPen(haloColour, m_scale));
    m_painter.setBrush(colour);
    m_painter.drawPolygon(QPolygonF{{0, 0},
                                    {-head, head / 2},
                                    {-head, shaft},
                                    {-line.length(), shaft},
                                    {-line.length(), -shaft},
                                    {-head, -shaft},
                                    {-head, -head / 2}});
    m_painter.restore();
}

void OverlayPainter::paintHeights(QRect clip) {
    constexpr int smallestTile = 18;
    for (const Cell cell : CellSet(m_view.tileSize >= smallestTile * m_scale ? m_view.cellsIn(clip) : Area())) {
        if (const CellLook look = m_level.look(cell); look.shape == CellShape::Open) {
            m_painter.setPen(look.height < 7 ? QColor(255, 255, 255, 200) : QColor(0, 0, 0, 190));
            m_painter.drawText(m_view.rectOf(cell), Qt::AlignCenter, QString::number(look.height));
        }
    }
}

void OverlayPainter::paintLegend(QRect clip, const std::vector<std::pair<QRgb, QString>>& legend) {
    const int line = m_painter.fontMetrics().height();
    QPoint corner = clip.bottomLeft() + QPoint(line / 2, -2 * line);
    for (const auto& [colour, meaning] : legend) {
        const QRect plate(corner, QSize(m_painter.fontMetrics().horizontalAdvance(meaning) + 2 * line, line * 3 / 2));
        m_painter.fillRect(plate, QColor(0, 0, 0, 200));
        m_painter.fillRect(QRect(corner + QPoint(line, line) / 4, QSize(line, line)), colour);
        m_painter.setPen(Qt::white);
        m_painter.drawText(plate.adjusted(line * 3 / 2, 0, 0, 0), Qt::AlignVCenter, meaning);
        corner.rx() += plate.width();
    }
}

void OverlayPainter::paintStage(const ToolPreview& preview) {
    constexpr int longestSide = 768;
    const Area area = preview.cells.bounds();
    const int tileSize = std::clamp(longestSide / std::max(area.width, area.height), 1, m_view.tileSize);
    const Area staged{area.x - preview.stageOffset.x, area.y - preview.stageOffset.y, area.width, area.height};
    const QImage image = renderMap(*preview.stage, staged, tileSize, {.grid = false});
    m_painter.setOpacity(0.85);
    for (const Cell cell : preview.cells) {
        m_painter.drawImage(m_view.rectOf(cell), image, MapView::showing(area, tileSize).rectOf(cell));
    }
    m_painter.setOpacity(1);
}

void OverlayPainter::paintMarks() {
    QRegion labelled;
    for (const auto& [owner, marks] : m_editor.view().marks()) {
        for (const MapMark& mark : marks) {
            if (mark.level != m_level.id()) {
                continue;
            }
            outline(CellSet(mark.area), mark.colour, mark.isTinted ? 60 : 0);
            if (!mark.label.isEmpty()) {
                QRect plate = m_painter.fontMetrics().boundingRect(mark.label).adjusted(-4, -1, 4, 1);
                plate.moveBottomLeft(m_view.rectOf(mark.area).topLeft() - QPoint(0, 2));
                if (const QRect rect = m_view.rectOf(mark.area); rect.right() > 0 && rect.bottom() > 0) {
                    plate.moveTo(std::max(plate.left(), 0), std::max(plate.top(), 0));
                }
                while (labelled.intersects(plate)) {
                    plate.translate(0, -plate.height());
                }
                labelled += plate;
                m_painter.fillRect(plate, QColor(0, 0, 0, 200));
                m_painter.setPen(mark.colour);
                m_painter.drawText(plate, Qt::AlignCenter, mark.label);
            }
        }
    }
}

void OverlayPainter::paintLinks() {
    for (const Area zone : visibleZones(m_editor)) {
        outline(CellSet(zone), overlayColours::link, 24);
    }
    for (const auto& [link, isSelected] : visibleArrows(m_editor)) {
        arrow({m_view.toPixel(link.from.toPointF()), m_view.toPixel(link.to.toPointF())},
              withAlpha(overlayColours::link, isSelected ? 255 : 190), isSelected ? 3.5 : 2.2);
    }
}

void OverlayPainter::paintSelection() {
    outline(m_editor.selection().cells, overlayColours::selection, 50);
    for (const ThingId id : m_editor.selection().things) {
        frame(id, overlayColours::selection);
    }
}

void OverlayPainter::paintPlayer() {
    const auto player = m_editor.project()->player();
    if (!player || player->level != m_level.id()) {
        return;
    }
    const double radius = std::max(6 * m_scale, 0.3 * m_view.scale());
    m_painter.save();
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.translate(m_view.toPixel(player->pose.position.toPointF()));
    m_painter.rotate(player->pose.yaw);
    m_painter.setPen(QPen(Qt::black, m_scale));
    m_painter.setBrush(QColor(overlayColours::player));
    m_painter.drawPolygon(
        QPolygonF{{0, -1.2 * radius}, {0.85 * radius, radius}, {0, 0.45 * radius}, {-0.85 * radius, radius}});
    m_painter.restore();
}

void OverlayPainter::paintCamera() {
    const Pose& camera = m_editor.view().camera();
    const double reach = 44 * m_scale;
    m_painter.save();
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.translate(m_view.toPixel(camera.position.toPointF()));
    m_painter.rotate(camera.yaw);
    QRadialGradient beam({}, reach);
    beam.setColorAt(0, QColor(255, 255, 255, 150));
    beam.setColorAt(1, QColor(255, 255, 255, 10));
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(beam);
    m_painter.drawPie(QRectF(-reach, -reach, 2 * reach, 2 * reach), 55 * 16, 70 * 16);
    m_painter.setPen(QPen(Qt::black, m_scale));
    m_painter.setBrush(Qt::white);
    m_painter.drawEllipse(QPointF(), 3.5 * m_scale, 3.5 * m_scale);
    m_painter.drawEllipse(QPointF(0, -cameraNoseDistance * m_scale), 2.5 * m_scale, 2.5 * m_scale);
    m_painter.restore();
}

void OverlayPainter::paintToolPreview() {
    const ToolPreview preview = m_editor.tools().preview();
    if (preview.stage != nullptr) {
        paintStage(preview);
    }
    outline(preview.cells, withAlpha(overlayColours::preview, 200),
            m_editor.tools().isDragging() || preview.stage != nullptr ? 0 : 36);
    if (preview.thing && !m_editor.selection().contains(*preview.thing)) {
        frame(*preview.thing, overlayColours::preview);
    }
    if (const MapRenderer* mapRenderer = m_level.mapRenderer(); preview.ghost != nullptr && mapRenderer != nullptr) {
        m_painter.setOpacity(0.75);
        mapRenderer->paintGhost(m_painter, *m_editor.tools().kind(), m_editor.tools().pointer()->spot, m_view);
        m_painter.setOpacity(1);
    } else if (preview.ghost != nullptr) {
        const QImage ghost = preview.ghost->fitted(std::max(qRound(16 * m_scale), m_view.tileSize * 2 / 3));
        m_painter.setOpacity(0.75);
        m_painter.drawImage(m_view.toPixel(preview.ghostPosition) - QRectF(ghost.rect()).center(), ghost);
        m_painter.setOpacity(1);
    }
    if (preview.line) {
        arrow({m_view.toPixel(preview.line->p1()), m_view.toPixel(preview.line->p2())}, overlayColours::preview, 3);
    }
}

} // namespace stygian
