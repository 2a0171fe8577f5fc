#include "editor-core/map/ThingPainter.h"

#include "editor-core/document/Figure.h"
#include "editor-core/document/MapRenderer.h"
#include "editor-core/document/Picture.h"

#include <QPainter>

namespace stygian {
namespace {

constexpr int smallestPictureTile = 9;
const QColor outlineColour(12, 12, 14);

/// A decal as wide as its wall is drawn as a piece of that wall.
bool spansItsCell(const Thing& thing) {
    return thing.form == ThingForm::Door || (thing.form == ThingForm::Decal && thing.size.width() >= 1);
}

int layerOf(const Thing& thing) {
    if (thing.form == ThingForm::Slab) {
        return 0;
    }
    return spansItsCell(thing) ? 1 : thing.form == ThingForm::Marker ? 3 : 2;
}

std::vector<const Thing*> thingsInPaintOrder(const Level& level, Area cells, const ViewOptions& options) {
    std::vector<const Thing*> things = level.thingsIn(cells);
    std::erase_if(things, [&](const Thing* thing) { return !options.shows(*thing); });
    std::ranges::stable_sort(things, {}, [](const Thing* thing) { return layerOf(*thing); });
    return things;
}

/// What has sides keeps to its icon, since the map sees it from none of them.
const Picture& pictureAt(const Thing& thing, int moment) {
    const bool isAnimated = moment != 0 && thing.figure != nullptr && !thing.figure->turns();
    const auto sprite = isAnimated ? thing.figure->sprite(180, moment) : std::nullopt;
    return sprite ? *sprite->picture : *thing.icon;
}

/// In the frame of the door: x runs across the passage, in tile widths.
void paintDoor(QPainter& painter, const Thing& door, double outlineWidth) {
    const double half = door.size.width() / 2;
    painter.setPen(QPen(outlineColour, outlineWidth));
    painter.setBrush(QColor(0xD9D4C5));
    painter.drawRect(QRectF(-0.5, -0.08, 0.5 - half, 0.16));
    painter.drawRect(QRectF(half, -0.08, 0.5 - half, 0.16));
    painter.translate(-half, 0);
    painter.rotate(door.swing);
    painter.setBrush(QBrush(door.planColour != 0 ? QColor(door.planColour) : colourOf(Category::Door),
                            door.lift > 0 ? Qt::Dense4Pattern : Qt::SolidPattern));
    painter.drawRect(QRectF(0, -0.11, 2 * half, 0.22));
}

/// A wedge at the edge of its cell.
void paintHeading(QPainter& painter, const Thing& thing, const MapView& view) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(view.toPixel(thing.position.toPointF()));
    painter.rotate(45 * raw(thing.heading));
    painter.scale(view.tileSize, view.tileSize);
    painter.setPen(QPen(outlineColour, 1.0 / view.tileSize));
    painter.setBrush(thing.planColour != 0 ? QColor(thing.planColour) : colourOf(thing.category));
    painter.drawPolygon(QPolygonF{{0, -0.62}, {0.2, -0.36}, {-0.2, -0.36}});
    painter.restore();
}

} // namespace

QColor colourOf(Category category) {
    constexpr std::array<QRgb, 7> colours{0xF2D45C, 0xE8566B, 0xE8973A, 0x7FD6C2, 0x9BAF84, 0xFF6A3D, 0x4DA3FF};
    return colours.at(raw(category));
}

QRectF rectOfThing(const Thing& thing, const MapView& view) {
    QSizeF size = thing.size;
    if (spansItsCell(thing)) {
        const Cell ahead = stepTowards(thing.heading);
        size = {ahead.y != 0 ? 1 : 0.4, ahead.x != 0 ? 1 : 0.4};
    } else if (thing.form == ThingForm::Slab) {
        size = QSizeF(1, 1) * thing.size.width() * 0.9;
    } else {
        // Small things are enlarged until they can be recognised.
        const double side = thing.form == ThingForm::Marker ? 0.4 : std::clamp(thing.size.width() * 1.3, 0.52, 0.9);
        const double least = view.tileSize < smallestPictureTile ? 0.6 : std::min(0.85, 13.0 / view.tileSize);
        size = QSizeF(1, 1) * std::max(side, least);
    }
    QRectF rect({}, size * view.tileSize);
    // A switch is drawn before its wall, where it stands out.
    const double inset = thing.form == ThingForm::Decal && !spansItsCell(thing) ? 0.2 : 0;
    rect.moveCenter(view.toPixel(thing.position.toPointF() - stepTowards(thing.heading).corner() * inset));
    return rect;
}

std::optional<ThingId> thingAt(const Level& level, const MapView& view, const ViewOptions& options, QPointF pixel,
                               const std::vector<ThingId>& preferred) {
    if (const MapRenderer* mapRenderer = level.mapRenderer()) {
        return mapRenderer->thingAt(pixel, view, options.filter());
    }
    std::optional<ThingId> best;
    double bestScore = 0;
    for (const Thing* thing : thingsInPaintOrder(level, Area::of(view.cellAt(pixel.toPoint())).grown(1), options)) {
        const QRectF rect = rectOfThing(*thing, view);
        // Among things that overlap, the one whose middle is nearest is the one that is meant.
        const double score = (thing->form == ThingForm::Slab ? 1 : 3) -
                             QLineF(rect.center(), pixel).length() / view.tileSize +
                             (std::ranges::count(preferred, thing->id) > 0 ? 0.05 : 0);
        if (rect.contains(pixel) && score >= bestScore) {
            best = thing->id;
            bestScore = score;
        }
    }
    return best;
}

void ThingPainter::paintPicture(QPainter& painter, const Picture& picture, const QRectF& rect) {
    const int side = std::max(1, qRound(rect.width()));
    QImage& icon = m_icons[{&picture, side}];
    if (icon.isNull()) {
        icon = picture.fitted(side);
    }
    painter.drawImage((rect.center() - QPointF(icon.width(), icon.height()) / 2).toPoint(), icon);
}

void ThingPainter::paintThing(QPainter& painter, const Thing& thing, const MapView& view) {
    const QRectF rect = rectOfThing(thing, view);
    if (spansItsCell(thing)) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(rect.center());
        painter.rotate(45 * raw(thing.heading));
        painter.scale(view.tileSize, view.tileSize);
        if (thing.form == ThingForm::Door) {
            paintDoor(painter, thing, (view.tileSize < 16 ? 0.4 : 1.0) / view.tileSize);
        } else {
            painter.fillRect(QRectF(-0.45, -0.06, 0.9, 0.12), colourOf(thing.category));
        }
        painter.restore();
    } else if (thing.form == ThingForm::Slab) {
        painter.fillRect(rect.toRect().adjusted(-1, -1, 1, 1), outlineColour);
        paintPicture(painter, *thing.surface, rect);
    } else if (view.tileSize < smallestPictureTile) {
        painter.fillRect(rect.toRect(), colourOf(thing.category));
    } else {
        paintPicture(painter, pictureAt(thing, m_moment), rect);
        if (thing.showsHeading) {
            paintHeading(painter, thing, view);
        }
    }
}

void ThingPainter::paint(QPainter& painter, QRect clip, const Level& level, const MapView& view,
                         const ViewOptions& options) {
    if (std::exchange(m_tileSize, view.tileSize) != view.tileSize) {
        m_icons.clear();
    }
    for (const Thing* thing : thingsInPaintOrder(level, view.cellsIn(clip).grown(1), options)) {
        paintThing(painter, *thing, view);
    }
}

} // namespace stygian
