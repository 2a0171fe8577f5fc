#include "editor-core/scene/FigureFacets.h"

#include "editor-core/scene/Camera.h"
#include "editor-core/scene/ThingFacets.h"

namespace stygian {

std::optional<PlacedModel> placedModelOf(const Level& level, const Thing& thing, int moment) {
    const FigureModel* model = thing.figure != nullptr ? thing.figure->model(moment) : nullptr;
    if (model == nullptr) {
        return std::nullopt;
    }
    return PlacedModel{model, thing.position, thing.heading, thing.surface != nullptr ? thing.surface : thing.icon,
                       level.look(thing.cell).wall};
}

void appendModelFacets(Facets& facets, const PlacedModel& placed) {
    const QVector3D right = rightOf(yawOf(placed.heading));
    const QVector3D ahead = aheadOf(yawOf(placed.heading));
    for (const FigureModel::Triangle& triangle : placed.model->triangles) {
        Facet facet{.picture = triangle.cover == FigureModel::Cover::CellWall       ? placed.wall
                               : triangle.cover == FigureModel::Cover::ThingSurface ? placed.surface
                                                                                    : triangle.picture,
                    .cornerCount = 3,
                    .isTwoSided = true};
        for (int index = 0; index < facet.cornerCount; ++index) {
            const QVector3D at = triangle.positions[index];
            facet.corners[index] = {placed.position + right * at.x() + ahead * at.y() + QVector3D(0, 0, at.z()),
                                    triangle.texels[index]};
        }
        facets.push_back(facet);
    }
}

bool appendFigureFacets(Facets& facets, const Level& level, const Thing& thing, Viewer viewer) {
    if (thing.figure == nullptr) {
        return false;
    }
    if (const auto placed = placedModelOf(level, thing, viewer.moment)) {
        appendModelFacets(facets, *placed);
        return true;
    }
    const auto sprite = thing.figure->sprite(yawOf(thing.heading) - viewer.yaw, viewer.moment);
    if (sprite) {
        facets.push_back(billboardOf(*sprite, thing.position));
    }
    return sprite.has_value();
}

} // namespace stygian
