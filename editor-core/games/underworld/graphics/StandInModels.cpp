#include "editor-core/games/underworld/graphics/StandInModels.h"

#include "editor-core/document/Picture.h"

#include <cmath>
#include <numbers>

namespace stygian::uw {
namespace {

enum class Paint : std::uint8_t { Wood, DarkWood, Stone, Rock, Iron, Gold, Cloth, Linen, Gem, Glow };

constexpr std::array<QRgb, 10> paintColours{0xFF9A6A3C, 0xFF68452A, 0xFFAEACA4, 0xFF847E76, 0xFF55565E,
                                            0xFFE0B648, 0xFF9C3434, 0xFFE2DCC8, 0xFF5C5478, 0xFF4C84E8};
constexpr int paintSlots = 16;

const Picture& paintSwatches() {
    static const Picture picture = [] {
        QImage image(paintSlots, 1, QImage::Format_RGB32);
        for (int slot = 0; slot < paintSlots; ++slot) {
            image.setPixel(slot, 0, paintColours[slot % paintColours.size()]);
        }
        return Picture(image);
    }();
    return picture;
}

/// Lengths are in 256ths of a tile, as in the game's own models.
class ShapeMaker {
public:
    using Ring = std::vector<QVector3D>;

    /// Joins each ring to the next, and closes both ends. The rings are convex, and have equally many points.
    ShapeMaker& loft(Paint paint, const std::vector<Ring>& rings) {
        const std::size_t count = rings.front().size();
        for (std::size_t ring = 0; ring + 1 < rings.size(); ++ring) {
            for (std::size_t index = 0; index < count; ++index) {
                const std::size_t next = (index + 1) % count;
                face(paint, {rings[ring][index], rings[ring][next], rings[ring + 1][next], rings[ring + 1][index]});
            }
        }
        face(paint, rings.front());
        face(paint, rings.back());
        return *this;
    }

    /// About the middle of its lower face.
    ShapeMaker& box(Paint paint, QVector3D base, QVector3D size) {
        return loft(paint, {rectangle(base, size.x(), size.y()),
                            rectangle(base + QVector3D(0, 0, size.z()), size.x(), size.y())});
    }

    /// One at each of the corners that lie this far out.
    ShapeMaker& legs(float x, float y, float thickness, float height) {
        for (const QVector3D base : rectangle({}, 2 * x, 2 * y)) {
            box(Paint::DarkWood, base, {thickness, thickness, height});
        }
        return *this;
    }

    /// An upright plate across the heading. The outline gives x and z.
    ShapeMaker& plate(Paint paint, const std::vector<QVector2D>& outline, float thickness) {
        std::vector<Ring> sides(2);
        for (const QVector2D point : outline) {
            sides[0].emplace_back(point.x(), -thickness / 2, point.y());
            sides[1].emplace_back(point.x(), thickness / 2, point.y());
        }
        return loft(paint, sides);
    }

    FigureModel finish() {
        m_model.fitBox();
        return std::move(m_model);
    }

    static Ring rectangle(QVector3D middle, float width, float depth) {
        const QVector3D right(width / 2, 0, 0);
        const QVector3D ahead(0, depth / 2, 0);
        return {middle - right - ahead, middle + right - ahead, middle + right + ahead, middle - right + ahead};
    }

    /// `roughness` makes the radius and the height stray by that share.
    static Ring circle(float radius, float z, float roughness = 0) {
        constexpr int count = 8;
        Ring ring;
        for (int index = 0; index < count; ++index) {
            const float angle = (index + 0.5F) * 2 * std::numbers::pi_v<float> / count;
            const float stray = 1 + roughness * std::sin(2.4F * index + z);
            ring.emplace_back(radius * stray * std::cos(angle), radius * stray * std::sin(angle), z * stray);
        }
        return ring;
    }

private:
    void face(Paint paint, const Ring& corners) {
        constexpr float unit = 1.0F / 256;
        const QVector2D texel((raw(paint) + 0.5F) / paintSlots, 0.5F);
        for (std::size_t last = 2; last < corners.size(); ++last) {
            m_model.triangles.push_back({{corners[0] * unit, corners[last - 1] * unit, corners[last] * unit},
                                         {texel, texel, texel},
                                         &paintSwatches()});
        }
    }

    FigureModel m_model;
};

void shapeBoulder(ShapeMaker& shape, float radius) {
    shape.loft(Paint::Rock,
               {ShapeMaker::circle(0.8F * radius, 0, 0.1F), ShapeMaker::circle(radius, 0.6F * radius, 0.14F),
                ShapeMaker::circle(0.55F * radius, 1.25F * radius, 0.1F)});
}

void shapeBarrel(ShapeMaker& shape) {
    const auto ring = [](float radius, float z) { return ShapeMaker::circle(radius, z); };
    shape.loft(Paint::Wood, {ring(27, 0), ring(34, 26), ring(34, 58), ring(27, 84)})
        .loft(Paint::Iron, {ring(33, 16), ring(35, 23)})
        .loft(Paint::Iron, {ring(35, 61), ring(33, 68)});
}

void shapeChest(ShapeMaker& shape) {
    const auto section = [](float z, float width, float depth) {
        return ShapeMaker::rectangle({0, 0, z}, width, depth);
    };
    shape.loft(Paint::Wood, {section(0, 88, 54), section(38, 88, 54), section(54, 88, 30)})
        .box(Paint::Iron, {0, 0, 33}, {90, 56, 5})
        .box(Paint::Gold, {0, 28, 24}, {12, 4, 16});
}

void shapeShelf(ShapeMaker& shape) {
    shape.box(Paint::Wood, {0, 0, 24}, {120, 40, 6})
        .box(Paint::DarkWood, {-44, -8, 0}, {6, 24, 24})
        .box(Paint::DarkWood, {44, -8, 0}, {6, 24, 24});
}

void shapeCar(ShapeMaker& shape) {
    shape.box(Paint::Cloth, {0, 0, 8}, {64, 150, 20})
        .loft(Paint::Glow, {ShapeMaker::rectangle({0, -10, 28}, 60, 84), ShapeMaker::rectangle({0, -16, 46}, 48, 40)})
        .box(Paint::Iron, {0, -48, 0}, {70, 22, 20})
        .box(Paint::Iron, {0, 48, 0}, {70, 22, 20});
}

} // namespace

FigureModel standInModel(ItemId item) {
    using enum Paint;
    ShapeMaker shape;
    switch (raw(item)) {
    case 0x150: // Bench
        return shape.legs(50, 12, 8, 34).box(Wood, {0, 0, 34}, {124, 38, 8}).finish();
    case 0x151: // Arrow
    case 0x152:
        return shape.box(Wood, {0, 0, 3}, {3, 64, 3})
            .box(Iron, {0, 35, 2}, {7, 10, 5})
            .box(Linen, {0, -25, 0}, {9, 14, 9})
            .finish();
    case 0x153:
    case 0x154:
        shapeBoulder(shape, 72);
        break;
    case 0x155:
        shapeBoulder(shape, 46);
        break;
    case 0x156:
        shapeBoulder(shape, 24);
        break;
    case 0x157: // Shrine
        return shape.loft(Stone, {ShapeMaker::circle(42, 0), ShapeMaker::circle(32, 20)})
            .plate(Gold, {{-13, 20}, {13, 20}, {7, 116}, {-7, 116}}, 12)
            .plate(Gold, {{-40, 106}, {40, 106}, {40, 124}, {-40, 124}}, 14)
            .plate(Gold, {{-7, 124}, {7, 124}, {21, 152}, {10, 174}, {-10, 174}, {-21, 152}}, 12)
            .finish();
    case 0x158: // Table
        return shape.legs(53, 29, 10, 62).box(Wood, {0, 0, 62}, {128, 80, 10}).finish();
    case 0x159: // Beam
        return shape.box(Wood, {}, {16, 200, 16}).finish();
    case 0x15A: // Moongate
        return shape.plate(Glow, {{-48, 0}, {48, 0}, {48, 160}, {26, 192}, {-26, 192}, {-48, 160}}, 6).finish();
    case 0x15B:
        shapeBarrel(shape);
        break;
    case 0x15C: // Chair
        return shape.legs(18, 18, 7, 38)
            .box(Wood, {0, 0, 38}, {46, 46, 7})
            .box(Wood, {0, -20, 45}, {46, 6, 52})
            .finish();
    case 0x15D:
        shapeChest(shape);
        break;
    case 0x15E: // Nightstand
        return shape.legs(20, 16, 7, 34).box(Wood, {0, 0, 34}, {52, 44, 26}).box(Gold, {0, 23, 44}, {6, 4, 6}).finish();
    case 0x15F:
        shapeCar(shape);
        break;
    case 0x165: // Gravestone
        return shape.box(Rock, {}, {76, 28, 10})
            .plate(Stone, {{-30, 10}, {30, 10}, {30, 78}, {16, 98}, {-16, 98}, {-30, 78}}, 14)
            .finish();
    case 0x167: // Bed
        return shape.box(DarkWood, {}, {96, 184, 24})
            .box(DarkWood, {0, -95, 0}, {96, 6, 66})
            .box(Cloth, {0, 22, 24}, {92, 136, 14})
            .box(Linen, {0, -69, 24}, {84, 42, 18})
            .finish();
    case 0x168: // Blackrock gem
        return shape.loft(Gem, {ShapeMaker::circle(40, 0), ShapeMaker::circle(104, 72), ShapeMaker::circle(64, 120)})
            .finish();
    case 0x169:
        shapeShelf(shape);
        break;
    default:
        break;
    }
    return shape.finish();
}

} // namespace stygian::uw
