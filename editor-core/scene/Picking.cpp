#include "editor-core/scene/Picking.h"

#include "editor-core/document/Picture.h"
#include "editor-core/scene/CellFacets.h"
#include "editor-core/scene/ThingFacets.h"

#include <algorithm>
#include <cmath>

namespace stygian {
namespace {

/// The part of a ray that is drawn.
struct Sight {
    Ray ray;
    float nearest = 0;
    float furthest = 0;
    /// The way that billboards spread.
    QVector3D right;
};

struct Crossing {
    float distance = 0;
    QVector2D texel;
};

/// Möller and Trumbore's test.
std::optional<Crossing> crossingOf(const Sight& sight, const Facet& facet) {
    // Leaves no crack between neighbours for a ray to slip through.
    constexpr float overlap = 1e-4F;
    const auto placed = [&](const Corner& corner) { return corner.position + sight.right * corner.sway; };
    std::optional<Crossing> crossing;
    facet.forEachTriangle([&](const Corner& a, const Corner& b, const Corner& c) {
        const QVector3D toB = placed(b) - placed(a);
        const QVector3D toC = placed(c) - placed(a);
        const QVector3D toOrigin = sight.ray.origin - placed(a);
        const QVector3D p = QVector3D::crossProduct(sight.ray.direction, toC);
        const QVector3D q = QVector3D::crossProduct(toOrigin, toB);
        const float facing = QVector3D::dotProduct(toB, p);
        if ((facet.isTwoSided ? std::abs(facing) : facing) <= 1e-9F) {
            return;
        }
        const float u = QVector3D::dotProduct(toOrigin, p) / facing;
        const float v = QVector3D::dotProduct(sight.ray.direction, q) / facing;
        const float distance = QVector3D::dotProduct(toC, q) / facing;
        if (u >= -overlap && v >= -overlap && u + v <= 1 + overlap && distance >= sight.nearest &&
            distance <= sight.furthest) {
            crossing = {distance, a.texel + (b.texel - a.texel) * u + (c.texel - a.texel) * v};
        }
    });
    return crossing;
}

/// A translucent pixel counts, but not the fading edge of a drawing.
bool isDrawnAt(const Picture& picture, QVector2D texel) {
    const QImage& image = picture.image();
    const auto wrapped = [](float at, int size) {
        return std::min(static_cast<int>((at - std::floor(at)) * static_cast<float>(size)), size - 1);
    };
    return qAlpha(image.pixel(wrapped(texel.x(), image.width()), wrapped(texel.y(), image.height()))) >=
           (picture.indexed().isNull() ? 128 : 1);
}

/// Keeps a position on an edge from counting for the next cell.
QPointF keptWithin(Cell cell, QPointF position) {
    constexpr double margin = 0.001;
    return {std::clamp(position.x(), cell.x + margin, cell.x + 1 - margin),
            std::clamp(position.y(), cell.y + margin, cell.y + 1 - margin)};
}

Pick pickOn(const Facet& facet, Cell cell, QVector3D point) {
    Spot spot{point.toPointF()};
    if (facet.wall) {
        spot = {spot.position - stepTowards(*facet.wall).corner() * 0.01, facet.wall, point.z()};
    }
    spot.position = keptWithin(cell, spot.position);
    return {{.spot = spot, .face = facet.face}, point};
}

/// Walks the cells that the ray passes over, nearest first, and shortens the sight to the face that it finds.
std::optional<Pick> pickCell(const Level& level, bool withCeiling, Sight& sight) {
    const Ray& ray = sight.ray;
    const CellFacets cells(level, withCeiling);
    const auto exitAlong = [&](int axis, int cell) {
        const float speed = ray.direction[axis];
        return speed == 0 ? INFINITY : (static_cast<float>(speed > 0 ? cell + 1 : cell) - ray.origin[axis]) / speed;
    };
    Facets facets;
    Cell cell = Cell::containing(ray.origin.toPointF());
    for (float entry = 0; entry <= sight.furthest;) {
        facets.clear();
        cells.append(facets, cell);
        std::optional<Pick> nearest;
        for (const Facet& facet : facets) {
            if (const auto crossing = crossingOf(sight, facet)) {
                sight.furthest = crossing->distance;
                nearest = pickOn(facet, cell, ray.at(crossing->distance));
            }
        }
        if (nearest) {
            return nearest;
        }
        const float exitX = exitAlong(0, cell.x);
        const float exitY = exitAlong(1, cell.y);
        entry = std::min(exitX, exitY);
        cell =
            cell + (exitX < exitY ? Cell{ray.direction.x() > 0 ? 1 : -1, 0} : Cell{0, ray.direction.y() > 0 ? 1 : -1});
    }
    return std::nullopt;
}

/// Whether the ray, seen from above, passes near enough for the thing's facets to be worth making.
bool passesNear(const Ray& ray, const Thing& thing) {
    const QVector3D offset = thing.position - ray.origin;
    const float aside = std::abs(offset.x() * ray.direction.y() - offset.y() * ray.direction.x());
    return aside <= (1 + thing.size.width() + thing.depth) * ray.direction.toVector2D().length();
}

/// Shortens the sight to the thing that it finds.
const Thing* pickThing(const Level& level, const ViewOptions& options, Viewer viewer, Sight& sight) {
    const Thing* nearest = nullptr;
    Facets facets;
    for (const Thing* each : level.thingsIn(level.surroundings(Cell::containing(sight.ray.origin.toPointF())))) {
        const Thing& thing = *each;
        if (!options.shows(thing) || !passesNear(sight.ray, thing)) {
            continue;
        }
        facets.clear();
        appendThingFacets(facets, level, thing, viewer);
        for (const Facet& facet : facets) {
            if (const auto crossing = crossingOf(sight, facet);
                crossing && isDrawnAt(*facet.picture, crossing->texel)) {
                sight.furthest = crossing->distance;
                nearest = &thing;
            }
        }
    }
    return nearest;
}

} // namespace

std::optional<Pick> pick(const Level& level, const ViewOptions& options, const Camera& camera, QPointF pixel,
                         Pickable pickable, int moment) {
    const Ray ray = camera.rayThrough(pixel);
    const float depthPerDistance = QVector3D::dotProduct(ray.direction, camera.forward());
    Sight sight{ray, Camera::nearDepth / depthPerDistance, Camera::farDepth, camera.right()};
    const std::optional<Pick> behind = pickCell(level, options.ceiling, sight);
    const Thing* thing =
        pickable == Pickable::Everything ? pickThing(level, options, {camera.pose().yaw, moment}, sight) : nullptr;
    if (thing == nullptr) {
        return behind;
    }
    const QVector3D point = ray.at(sight.furthest);
    // Whoever points at a slab means that place, not the far side of the pit below it.
    const bool meansBehind = behind && behind->pointer.face != Face::Ceiling && thing->form != ThingForm::Slab;
    Pointer pointer = meansBehind ? behind->pointer
                                  : Pointer{.spot = {keptWithin(thing->cell, point.toPointF())}, .face = Face::Floor};
    pointer.thing = thing->id;
    return Pick{pointer, point};
}

} // namespace stygian
