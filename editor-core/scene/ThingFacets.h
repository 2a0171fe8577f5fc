#pragma once

#include "editor-core/document/Level.h"
#include "editor-core/scene/Facet.h"

namespace stygian {

/// An upright box, turned about the vertical.
struct Box {
    /// The middle of the lower face.
    QVector3D base;
    /// Degrees clockwise from north.
    float yaw = 0;
    /// Across the yaw, along it, and upwards.
    QVector3D size;

    /// Each coordinate runs from 0 to 1: left to right, near to far, bottom to top.
    QVector3D at(float across, float along, float up) const;
};

/// What a thing fills. For a door that is its leaf.
Box boxOf(const Level& level, const Thing& thing);

/// An upright picture that faces the viewer: the largest that fits `room` in its own proportions.
Facet billboardOf(const Picture& picture, QVector3D base, QSizeF room);

void appendThingFacets(Facets& facets, const Level& level, const Thing& thing);

} // namespace stygian
