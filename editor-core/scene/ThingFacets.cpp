#include "editor-core/scene/ThingFacets.h"

#include "editor-core/document/Picture.h"
#include "editor-core/scene/Camera.h"

#include <algorithm>

namespace stygian {
namespace {

constexpr float leafThickness = 1.0F / 32;
constexpr float frameThickness = 1.0F / 16;
constexpr QRectF wholePicture(0, 0, 1, 1);

QSizeF billboardSize(const Picture& picture, QSizeF room) {
    return QSizeF(picture.image().size()).scaled(room, Qt::KeepAspectRatio);
}

/// The corners run anticlockwise from the one that shows the bottom left of `texels`.
Facet quadOf(const std::array<QVector3D, 4>& corners, const Picture* picture, const QRectF& texels) {
    return {{Corner{corners[0], QVector2D(texels.bottomLeft())}, Corner{corners[1], QVector2D(texels.bottomRight())},
             Corner{corners[2], QVector2D(texels.topRight())}, Corner{corners[3], QVector2D(texels.topLeft())}},
            picture};
}

Facet frontOf(const Box& box, const Picture* picture, const QRectF& texels) {
    return quadOf({box.at(0, 0, 0), box.at(1, 0, 0), box.at(1, 0, 1), box.at(0, 0, 1)}, picture, texels);
}

/// The parts of a picture that cover a box's faces.
struct Wrapping {
    QRectF front;
    QRectF back;
    QRectF sides;
    QRectF lids;
};

void appendBox(Facets& facets, const Box& box, const Picture* picture, const Wrapping& wrapping) {
    const std::array low{box.at(0, 0, 0), box.at(1, 0, 0), box.at(1, 1, 0), box.at(0, 1, 0)};
    const QVector3D up(0, 0, box.size.z());
    const std::array texels{wrapping.front, wrapping.sides, wrapping.back, wrapping.sides};
    for (std::size_t side = 0; side < low.size(); ++side) {
        const QVector3D next = low[(side + 1) % low.size()];
        facets.push_back(quadOf({low[side], next, next + up, low[side] + up}, picture, texels[side]));
    }
    facets.push_back(quadOf({low[0] + up, low[1] + up, low[2] + up, low[3] + up}, picture, wrapping.lids));
    facets.push_back(quadOf({low[3], low[2], low[1], low[0]}, picture, wrapping.lids));
}

/// Two jambs and a lintel, which together show one wall face on either side.
void appendDoorFrame(Facets& facets, const Level& level, const Thing& door) {
    const float ceiling = level.space().ceilingHeight;
    const CellLook look = level.look(door.cell);
    const float floor = std::min(door.position.z(), static_cast<float>(look.height) * level.space().stepHeight);
    const float span = QVector2D(stepTowards(door.heading).corner()).length();
    const float yaw = yawOf(door.heading);
    const auto appendPart = [&](float from, float to, float bottom) {
        const float width = to - from;
        const float height = ceiling - bottom;
        if (width <= 0 || height <= 0) {
            return;
        }
        QVector3D base = door.position + rightOf(yaw) * (span * (from + to - 1) / 2);
        base.setZ(bottom);
        appendBox(facets, {base, yaw, {span * width, frameThickness, height}}, look.wall,
                  {.front = {from, 0, width, height},
                   .back = {1 - to, 0, width, height},
                   .sides = {from, 0, frameThickness, height},
                   .lids = {from, 0, width, frameThickness}});
    };
    const float jamb = (1 - static_cast<float>(door.size.width()) / span) / 2;
    appendPart(0, jamb, floor);
    appendPart(1 - jamb, 1, floor);
    appendPart(jamb, 1 - jamb, door.position.z() + static_cast<float>(door.size.height()));
}

/// Small decals lie over large ones, and equals take turns, so that no two share a plane.
float decalClearance(const Thing& decal) {
    const float smallness = 1 - std::min(static_cast<float>(decal.size.width()), 1.0F);
    return 0.004F + 0.008F * smallness + 0.0005F * static_cast<float>(raw(decal.id) % 4);
}

std::optional<Box> boxOfFigure(const Figure& figure, QVector3D position, float yaw) {
    if (const FigureModel* model = figure.model(0)) {
        const QVector3D middle = (model->low + model->high) / 2;
        return Box{position + rightOf(yaw) * middle.x() + aheadOf(yaw) * middle.y() + QVector3D(0, 0, model->low.z()),
                   yaw, model->high - model->low};
    }
    if (const auto sprite = figure.sprite(180, 0)) {
        const QRectF extent = sprite->extent;
        return Box{position + QVector3D(0, 0, extent.y()), 0,
                   QVector3D(extent.width(), extent.width(), extent.height())};
    }
    return std::nullopt;
}

} // namespace

float yawOf(Heading heading) {
    return 45.0F * static_cast<float>(heading);
}

QVector3D Box::at(float across, float along, float up) const {
    const QVector3D ahead = aheadOf(yaw);
    const QVector3D right(ahead.y(), -ahead.x(), 0);
    return base + right * ((across - 0.5F) * size.x()) + ahead * ((along - 0.5F) * size.y()) +
           QVector3D(0, 0, up * size.z());
}

Box boxOf(const Level& level, const Thing& thing) {
    const float yaw = yawOf(thing.heading);
    if (const auto box = thing.figure != nullptr ? boxOfFigure(*thing.figure, thing.position, yaw) : std::nullopt) {
        return *box;
    }
    const auto width = static_cast<float>(thing.size.width());
    const auto height = static_cast<float>(thing.size.height());
    switch (thing.form) {
    case ThingForm::Door: {
        const QVector3D hinge = thing.position - rightOf(yaw) * (width / 2) + QVector3D(0, 0, thing.lift);
        return {hinge + rightOf(yaw + thing.swing) * (width / 2), yaw + thing.swing, {width, leafThickness, height}};
    }
    case ThingForm::Decal:
        return {thing.position - aheadOf(yaw) * decalClearance(thing), yaw, {width, 0, height}};
    case ThingForm::Slab:
        return {thing.position, yaw, {width, width, height}};
    case ThingForm::Box:
        return {thing.position, yaw, {width, thing.depth, height}};
    case ThingForm::Column:
        return {thing.position, yaw, {width, width, std::max(level.space().ceilingHeight - thing.position.z(), 0.0F)}};
    case ThingForm::Sprite:
    case ThingForm::Marker:
        break;
    }
    const QSizeF size = billboardSize(*thing.icon, thing.size);
    return {thing.position, 0, QVector3D(size.width(), size.width(), size.height())};
}

Facet billboardOf(const Picture& picture, QVector3D base, QSizeF room) {
    const QSizeF size = billboardSize(picture, room);
    return billboardOf({&picture, {{-size.width() / 2, 0}, size}}, base);
}

Facet billboardOf(const FigureSprite& sprite, QVector3D base) {
    const QVector3D bottom = base + QVector3D(0, 0, sprite.extent.y());
    const QVector3D top = bottom + QVector3D(0, 0, sprite.extent.height());
    Facet billboard = quadOf({bottom, bottom, top, top}, sprite.picture, wholePicture);
    for (Corner& corner : billboard.corners) {
        corner.sway = static_cast<float>(sprite.extent.x() + corner.texel.x() * sprite.extent.width());
    }
    return billboard;
}

void appendThingFacets(Facets& facets, const Level& level, const Thing& thing, Viewer viewer) {
    if (appendFigureFacets(facets, level, thing, viewer)) {
        return;
    }
    const Picture* surface = thing.surface != nullptr ? thing.surface : thing.icon;
    const Box box = boxOf(level, thing);
    switch (thing.form) {
    case ThingForm::Sprite:
    case ThingForm::Marker:
        facets.push_back(billboardOf(*thing.icon, thing.position, thing.size));
        break;
    case ThingForm::Door:
        appendDoorFrame(facets, level, thing);
        // The back is mirrored, so that the handle is at the same edge from both sides.
        appendBox(facets, box, surface,
                  {wholePicture, {1, 0, -1, 1}, {0, 0, leafThickness, 1}, {0, 0, 1, leafThickness}});
        break;
    case ThingForm::Decal:
        facets.push_back(frontOf(box, surface, wholePicture));
        break;
    case ThingForm::Box:
        appendBox(facets, box, surface, {wholePicture, wholePicture, wholePicture, wholePicture});
        break;
    case ThingForm::Slab: {
        const QRectF edge(0, 0, 1, box.size.z());
        appendBox(facets, box, surface, {edge, edge, edge, wholePicture});
        break;
    }
    case ThingForm::Column: {
        const double repeat = thing.size.width() * surface->image().height() / surface->image().width();
        const QRectF shaft(0, 0, 1, box.size.z() / repeat);
        appendBox(facets, box, surface, {shaft, shaft, shaft, wholePicture});
        break;
    }
    }
}

} // namespace stygian
