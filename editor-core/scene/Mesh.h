#pragma once

#include "editor-core/editing/ViewState.h"
#include "editor-core/scene/Facet.h"
#include "editor-core/scene/PictureLayers.h"

namespace stygian {

/// As resources/shaders/scene.vert reads it.
struct Vertex {
    static constexpr float noLayer = -1;

    QVector3D position;
    QVector2D texel;
    float layer = noLayer;
    /// Of a stroke: its direction. Otherwise zero.
    QVector3D axis;
    /// Of a stroke: pixels across and along it. Otherwise x is the corner's sway.
    QVector2D offset;
    /// Red, green, blue and alpha. It multiplies the picture.
    std::array<std::uint8_t, 4> colour{};

    bool operator==(const Vertex&) const = default;
};

/// Three vertices to a triangle.
using Mesh = std::vector<Vertex>;

/// A facet without a picture is drawn in the plain colour.
void appendFacet(Mesh& mesh, const Facet& facet, QRgb colour, PictureLayers& layers);
std::array<std::uint8_t, 4> vertexColour(QRgb colour);

/// Each facet is a little darker or lighter, by the way that it faces.
Mesh shadedMeshOf(const Facets& facets, PictureLayers& layers);
Mesh meshOfCells(const Level& level, Area area, const ViewOptions& options, PictureLayers& layers);

} // namespace stygian
