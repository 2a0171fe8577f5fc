#pragma once

#include "editor-core/document/Figure.h"
#include "editor-core/document/Level.h"
#include "editor-core/scene/Facet.h"

namespace stygian {

/// What a figure's look depends on besides the thing.
struct Viewer {
    /// Degrees clockwise from north.
    float yaw = 0;
    int moment = 0;
};

/// All that the facets of a thing's model are made from.
struct PlacedModel {
    const FigureModel* model = nullptr;
    QVector3D position;
    Heading heading = Heading::North;
    const Picture* surface = nullptr;
    const Picture* wall = nullptr;

    bool operator==(const PlacedModel&) const = default;
};

std::optional<PlacedModel> placedModelOf(const Level& level, const Thing& thing, int moment);
void appendModelFacets(Facets& facets, const PlacedModel& placed);

/// Returns false, and appends nothing, for a thing that is drawn by its form.
bool appendFigureFacets(Facets& facets, const Level& level, const Thing& thing, Viewer viewer);

} // namespace stygian
