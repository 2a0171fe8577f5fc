#pragma once

#include "editor-core/scene/FigureFacets.h"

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

/// In degrees clockwise from north.
float yawOf(Heading heading);

/// What a thing fills. For a door that is its leaf.
Box boxOf(const Level& level, const Thing& thing);

/// An upright picture that faces the viewer: the largest that fits `room` in its own proportions.
Facet billboardOf(const Picture& picture, QVector3D base, QSizeF room);

Facet billboardOf(const FigureSprite& sprite, QVector3D base);

/// By its figure, or else by its form.
void appendThingFacets(Facets& facets, const Level& level, const Thing& thing, Viewer viewer = {});

} // namespace stygian
