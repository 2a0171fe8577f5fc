#include "editor-core/assets/media/Model.h"

#include <algorithm>

namespace stygian {
namespace {

/// Twice the area long, and right for concave outlines too.
QVector3D normalOfOutline(const std::vector<ModelCorner>& outline) {
    QVector3D sum;
    for (std::size_t index = 0; index < outline.size(); ++index) {
        sum += QVector3D::crossProduct(outline[index].position, outline[(index + 1) % outline.size()].position);
    }
    return sum;
}

ModelTriangle triangleAround(const std::vector<ModelCorner>& outline, std::size_t tip) {
    return {outline[(tip + outline.size() - 1) % outline.size()], outline[tip], outline[(tip + 1) % outline.size()]};
}

/// Whether the triangle bulges outwards and holds no other corner, so that it can be cut off.
bool isEar(const ModelTriangle& ear, const std::vector<ModelCorner>& outline, QVector3D normal) {
    const auto side = [normal](QVector3D from, QVector3D to, QVector3D point) {
        return QVector3D::dotProduct(QVector3D::crossProduct(to - from, point - from), normal);
    };
    const QVector3D a = ear[0].position;
    const QVector3D b = ear[1].position;
    const QVector3D c = ear[2].position;
    return side(a, b, c) > 0 && std::ranges::none_of(outline, [&](const ModelCorner& corner) {
               const QVector3D point = corner.position;
               return point != a && point != b && point != c && side(a, b, point) >= 0 && side(b, c, point) >= 0 &&
                      side(c, a, point) >= 0;
           });
}

} // namespace

std::vector<ModelTriangle> triangulate(std::vector<ModelCorner> outline) {
    const QVector3D normal = normalOfOutline(outline);
    std::vector<ModelTriangle> triangles;
    while (outline.size() >= 3) {
        std::size_t tip = 0;
        while (tip < outline.size() && !isEar(triangleAround(outline, tip), outline, normal)) {
            ++tip;
        }
        // An outline that crosses itself has no ear, and loses its first corner.
        tip %= outline.size();
        triangles.push_back(triangleAround(outline, tip));
        outline.erase(outline.begin() + static_cast<std::ptrdiff_t>(tip));
    }
    return triangles;
}

} // namespace stygian
