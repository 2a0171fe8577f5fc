#include "editor-core/games/underworld/graphics/ModelFitting.h"

#include <algorithm>
#include <cmath>

namespace stygian::uw {
namespace {

struct FaceExtent {
    QVector3D normal;
    float area = 0;
    QVector3D low;
    QVector3D high;
    QVector3D corner;

    bool carries(const FaceExtent& other) const {
        constexpr float slack = 0.001F;
        const auto isBelow = [](QVector3D a, QVector3D b) {
            return a.x() <= b.x() + slack && a.y() <= b.y() + slack && a.z() <= b.z() + slack;
        };
        return other.area < area * 0.99F && std::abs(QVector3D::dotProduct(normal, other.normal)) > 0.999F &&
               std::abs(QVector3D::dotProduct(normal, other.corner - corner)) < slack && isBelow(low, other.low) &&
               isBelow(other.high, high);
    }
};

FaceExtent extentOf(const ModelFace& face) {
    const QVector3D first = face.corners.front().position;
    FaceExtent extent{.low = first, .high = first, .corner = first};
    QVector3D previous = face.corners.back().position;
    for (const ModelCorner& corner : face.corners) {
        extent.normal += QVector3D::crossProduct(std::exchange(previous, corner.position), corner.position);
        for (int axis = 0; axis < 3; ++axis) {
            extent.low[axis] = std::min(extent.low[axis], corner.position[axis]);
            extent.high[axis] = std::max(extent.high[axis], corner.position[axis]);
        }
    }
    extent.area = extent.normal.length() / 2;
    extent.normal = extent.area > 0 ? extent.normal / (2 * extent.area) : QVector3D();
    return extent;
}

} // namespace

void liftDecorations(std::vector<ModelFace>& faces) {
    constexpr float clearance = 0.002F;
    std::vector<FaceExtent> extents;
    QVector3D middle;
    for (const ModelFace& face : faces) {
        extents.push_back(extentOf(face));
        middle += (extents.back().low + extents.back().high) / (2.0F * faces.size());
    }
    for (std::size_t index = 0; index < faces.size(); ++index) {
        const FaceExtent& own = extents[index];
        const auto depth = std::ranges::count_if(extents, [&](const FaceExtent& other) { return other.carries(own); });
        const float outwards = QVector3D::dotProduct(own.normal, own.corner - middle) < 0 ? -1 : 1;
        for (ModelCorner& corner : faces[index].corners) {
            corner.position += own.normal * (outwards * clearance * static_cast<float>(depth));
        }
    }
}

void shiftModel(FigureModel& model, QVector3D offset) {
    for (FigureModel::Triangle& triangle : model.triangles) {
        for (QVector3D& position : triangle.positions) {
            position += offset;
        }
    }
    model.low += offset;
    model.high += offset;
}

void projectOnto(FigureModel& model, FigureModel::Cover cover, QVector3D topLeft, QVector2D size) {
    const QVector2D scale(1 / std::max(size.x(), 0.01F), -1 / std::max(size.y(), 0.01F));
    for (FigureModel::Triangle& triangle : model.triangles) {
        const QVector3D normal = QVector3D::normal(triangle.positions[0], triangle.positions[1], triangle.positions[2]);
        const bool isLevel = std::abs(normal.z()) > 0.7F;
        const bool facesAside = std::abs(normal.x()) > 0.7F;
        for (std::size_t index = 0; index < triangle.texels.size(); ++index) {
            const QVector3D at = triangle.positions[index] - topLeft;
            triangle.texels[index] = QVector2D(facesAside ? at.y() : at.x(), isLevel ? at.y() : at.z()) * scale;
        }
        triangle.cover = cover;
    }
    model.isTranslucent = false;
}

void takePositions(FigureModel& model, const FigureModel& posed) {
    if (posed.triangles.size() != model.triangles.size()) {
        return;
    }
    for (std::size_t index = 0; index < model.triangles.size(); ++index) {
        model.triangles[index].positions = posed.triangles[index].positions;
    }
    model.fitBox();
}

} // namespace stygian::uw
