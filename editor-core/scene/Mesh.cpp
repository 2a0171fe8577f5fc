#include "editor-core/scene/Mesh.h"

#include "editor-core/scene/CellFacets.h"

namespace stygian {
namespace {

/// A fixed shade for each direction, so that edges show between faces of one texture. Billboards keep their colours.
QRgb shadeOf(const Facet& facet) {
    QVector3D normal =
        QVector3D::normal(facet.corners[0].position, facet.corners[1].position, facet.corners[2].position);
    if (facet.isTwoSided && normal.z() < -0.01F) {
        normal = -normal;
    }
    const QVector3D weights = normal * normal;
    const float darkening = weights.x() * (normal.x() > 0 ? 0.22F : 0.28F) +
                            weights.y() * (normal.y() > 0 ? 0.14F : 0.08F) + weights.z() * (normal.z() > 0 ? 0 : 0.3F);
    // The weights alone hardly tell a gentle slope from a level floor.
    const float tilt = 0.3F * std::abs(normal.z()) * normal.toVector2D().length();
    const int grey = qRound(255 * (1 - darkening - tilt));
    return qRgb(grey, grey, grey);
}

} // namespace

Mesh shadedMeshOf(const Facets& facets, PictureLayers& layers) {
    Mesh mesh;
    mesh.reserve(6 * facets.size());
    for (const Facet& facet : facets) {
        appendFacet(mesh, facet, shadeOf(facet), layers);
    }
    return mesh;
}

std::array<std::uint8_t, 4> vertexColour(QRgb colour) {
    const auto channel = [colour](int shift) { return static_cast<std::uint8_t>(colour >> shift); };
    return {channel(16), channel(8), channel(0), channel(24)};
}

void appendFacet(Mesh& mesh, const Facet& facet, QRgb colour, PictureLayers& layers) {
    const float layer = facet.picture != nullptr ? static_cast<float>(layers.layerOf(*facet.picture)) : Vertex::noLayer;
    const auto channels = vertexColour(colour);
    facet.forEachTriangle([&](const auto&... corners) {
        (mesh.push_back({corners.position, corners.texel, layer, {}, {corners.sway, 0}, channels}), ...);
    });
}

Mesh meshOfCells(const Level& level, Area area, const ViewOptions& options, PictureLayers& layers) {
    const CellFacets cells(level, options.ceiling);
    Facets facets;
    facets.reserve(4 * area.width * area.height);
    for (const Cell cell : CellSet(area)) {
        cells.append(facets, cell);
    }
    return shadedMeshOf(facets, layers);
}

} // namespace stygian
