#pragma once

#include "editor-core/editing/Tool.h"

#include <QVector2D>

#include <array>

namespace stygian {

struct Corner {
    QVector3D position;
    /// In pictures, from the picture's top left. It repeats beyond 1.
    QVector2D texel;
    /// Of a billboard: how far the corner moves towards the viewer's right.
    float sway = 0;
};

/// A flat quad or triangle. Drawing and picking both work from facets, so they cannot disagree.
struct Facet {
    /// Anticlockwise as seen from the front.
    std::array<Corner, 4> corners;
    const Picture* picture = nullptr;
    /// Of a cell's facet: what it is and, for a wall, the way into it.
    Face face = Face::None;
    std::optional<Heading> wall;
    int cornerCount = 4;
    /// Otherwise it shows from the front alone.
    bool isTwoSided = false;

    void removeCorner(int index) {
        std::shift_left(corners.begin() + index, corners.end(), 1);
        --cornerCount;
    }

    /// Calls `visit` with the three corners of each triangle.
    template <typename Visit>
    void forEachTriangle(Visit visit) const {
        for (int last = 2; last < cornerCount; ++last) {
            visit(corners[0], corners[last - 1], corners[last]);
        }
    }
};

using Facets = std::vector<Facet>;

} // namespace stygian
