#include "editor-core/scene/ThingGroups.h"

#include "editor-core/scene/Camera.h"
#include "editor-core/scene/ThingFacets.h"

#include <algorithm>

namespace stygian {

ThingGroups groupThings(const Level& level, Area area, const ViewOptions& options, PictureLayers& layers) {
    ThingGroups groups;
    const std::vector<const Thing*> things = level.thingsIn(area);
    groups.plain.reserve(2 * things.size());
    for (const Thing* each : things) {
        const Thing& thing = *each;
        if (!options.shows(thing)) {
            continue;
        }
        const bool changes = thing.figure != nullptr && (thing.figure->turns() || thing.figure->moves());
        const auto placed = changes ? std::nullopt : placedModelOf(level, thing, 0);
        const bool isBillboard = thing.form == ThingForm::Sprite || thing.form == ThingForm::Marker;
        if (changes || (placed ? placed->model->isTranslucent : isBillboard && layers.isTranslucent(*thing.icon))) {
            groups.animated.push_back(thing.id);
        } else if (placed) {
            groups.models.push_back(*placed);
        } else {
            appendThingFacets(groups.plain, level, thing);
        }
    }
    return groups;
}

Mesh meshOfModels(const std::vector<PlacedModel>& models, PictureLayers& layers) {
    Facets facets;
    for (const PlacedModel& placed : models) {
        appendModelFacets(facets, placed);
    }
    return shadedMeshOf(facets, layers);
}

AnimatedMeshes meshesOfAnimated(const Level& level, const std::vector<ThingId>& things, const Pose& camera, int moment,
                                PictureLayers& layers) {
    Facets facets;
    for (const ThingId id : things) {
        appendThingFacets(facets, level, *level.thing(id), {camera.yaw, moment});
    }
    const auto isOpaque = [&](const Facet& facet) { return !layers.isTranslucent(*facet.picture); };
    const auto opaqueEnd = std::stable_partition(facets.begin(), facets.end(), isOpaque);
    Facets translucent(opaqueEnd, facets.end());
    facets.erase(opaqueEnd, facets.end());
    // Billboards lie across the view, so their order depends on its direction alone.
    const QVector3D ahead = aheadOf(camera.yaw);
    std::ranges::stable_sort(translucent, std::greater(), [&](const Facet& facet) {
        return QVector3D::dotProduct(facet.corners[0].position, ahead);
    });
    return {shadedMeshOf(facets, layers), shadedMeshOf(translucent, layers)};
}

} // namespace stygian
