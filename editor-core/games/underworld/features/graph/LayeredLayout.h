#pragma once

#include <QPolygonF>
#include <QRectF>

#include <vector>

namespace stygian::uw {

struct LayoutEdge {
    std::size_t from = 0;
    std::size_t to = 0;
    /// Where it leaves the node's right side: 0 is the top, and 1 the bottom.
    double exit = 0.5;
};

struct LayeredLayout {
    std::vector<QRectF> nodes;
    /// One for each edge. The rectangle between two successive points is free of nodes.
    std::vector<QPolygonF> routes;
};

/// Puts nodes on a grid so that edges run left to right, apart from those that close a loop. Parts that are not
/// connected lie below each other, in the order of their first nodes.
LayeredLayout layOutInLayers(std::size_t nodeCount, const std::vector<LayoutEdge>& edges, QSizeF nodeSize, QSizeF gap);

} // namespace stygian::uw
