#pragma once

#include <QRectF>
#include <QVector2D>
#include <QVector3D>

#include <array>
#include <optional>
#include <vector>

namespace stygian {

class Picture;

/// An upright picture that faces the viewer.
struct FigureSprite {
    const Picture* picture = nullptr;
    /// In tile widths from the thing's position: x to the viewer's right, and y upwards.
    QRectF extent;
};

/// A body of triangles that show from both sides.
struct FigureModel {
    /// Where a triangle's picture comes from.
    enum class Cover : std::uint8_t { Own, ThingSurface, CellWall };

    struct Triangle {
        /// In tile widths from the thing's position: x to its right, y along its heading, and z up.
        std::array<QVector3D, 3> positions;
        /// In pictures, from the top left. For a plain colour all three are the same.
        std::array<QVector2D, 3> texels;
        const Picture* picture = nullptr;
        Cover cover = Cover::Own;
    };

    std::vector<Triangle> triangles;
    /// The corners of the box that stands for the thing. For a door that is around its leaf.
    QVector3D low;
    QVector3D high;
    bool isTranslucent = false;

    /// Puts the box around all triangles so far.
    void fitBox();
};

/// How a game itself draws a thing: as a model or as a sprite. Nothing is read until it is asked for, and what it gives
/// is valid until the art changes. A moment is a step of animation, and 0 while time stands still.
class Figure {
public:
    Figure() = default;
    virtual ~Figure() = default;
    Q_DISABLE_COPY_MOVE(Figure)

    virtual const FigureModel* model(int /*moment*/) const { return nullptr; }
    /// `turn` is the thing's heading less the viewer's, in degrees: at 180 they face each other.
    virtual std::optional<FigureSprite> sprite(float /*turn*/, int /*moment*/) const { return std::nullopt; }

    /// Whether the answers depend on the turn, and on the moment.
    virtual bool turns() const { return false; }
    virtual bool moves() const { return false; }
};

} // namespace stygian
