#pragma once

#include "editor-core/editing/ViewState.h"
#include "editor-core/scene/FigureFacets.h"
#include "editor-core/scene/Mesh.h"

namespace stygian {

/// The things that are shown, by how often their meshes must be made anew.
struct ThingGroups {
    /// Those that are drawn by their form. They are few facets each, and are made again after every edit.
    Facets plain;
    /// They are many facets each, and are made again only where they have changed.
    std::vector<PlacedModel> models;
    /// They depend on the camera or the moment.
    std::vector<ThingId> animated;
};

ThingGroups groupThings(const Level& level, Area area, const ViewOptions& options, PictureLayers& layers);

Mesh meshOfModels(const std::vector<PlacedModel>& models, PictureLayers& layers);

struct AnimatedMeshes {
    Mesh opaque;
    /// From far to near, as blending needs it.
    Mesh translucent;
};

AnimatedMeshes meshesOfAnimated(const Level& level, const std::vector<ThingId>& things, const Pose& camera, int moment,
                                PictureLayers& layers);

} // namespace stygian
