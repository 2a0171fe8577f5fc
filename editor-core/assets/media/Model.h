#pragma once

#include <QImage>
#include <QVector2D>
#include <QVector3D>

#include <array>
#include <vector>

namespace stygian {

struct ModelCorner {
    /// In tiles: x to the east, y to the north and z up.
    QVector3D position;
    /// From 0,0 at the top left of the texture to 1,1.
    QVector2D texture;
};

using ModelTriangle = std::array<ModelCorner, 3>;

/// A flat polygon, which may be concave, as triangles that run the same way round.
std::vector<ModelTriangle> triangulate(std::vector<ModelCorner> outline);

/// A 3D object that is ready to be drawn. Its faces show from both sides.
struct Model {
    struct Face {
        ModelTriangle corners;
        QRgb colour = 0;
        /// Without a texture it takes its colour.
        bool isTextured = false;
    };

    std::vector<Face> faces;
    QImage texture;
};

} // namespace stygian
