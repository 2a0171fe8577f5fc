#include "editor-core/games/wolf3d/sample/art/Sculpture.h"

#include "editor-core/games/wolf3d/formats/media/PagePictures.h"

#include <cmath>
#include <numbers>
#include <optional>

namespace stygian::wolf {

/// Casts a level ray through each pixel, at the slice of a solid that lies in the pixel's row.
class Sculpture::Easel {
public:
    explicit Easel(int view)
        : m_sine(std::sin(view * std::numbers::pi / 4)), m_cosine(std::cos(view * std::numbers::pi / 4)) {}

    void draw(const Solid& solid) {
        const double middle = solid.foot.x * m_cosine - solid.foot.z * m_sine;
        const double depth = solid.foot.x * m_sine + solid.foot.z * m_cosine;
        const double reach = std::hypot(solid.extent.width, solid.extent.depth) / 2 * std::max(solid.taper, 1.0);
        const int left = std::max(static_cast<int>(centre + middle - reach), 1);
        const int right = std::min(static_cast<int>(centre + middle + reach), pageSide - 1);
        const int top = std::min(static_cast<int>(solid.foot.y + solid.extent.height), pageSide);
        for (int y = static_cast<int>(solid.foot.y); y < top; ++y) {
            const double rise = (y + 0.5 - solid.foot.y) / solid.extent.height;
            const double upwards = solid.form == Form::Ball ? 2 * rise - 1 : 0;
            const double scale = std::sqrt(1 - upwards * upwards) * (1 + (solid.taper - 1) * rise) / 2;
            const Extent half{solid.extent.width * scale, 0, solid.extent.depth * scale};
            const int rim = solid.form != Form::Ball && y == top - 1 && solid.extent.height > 2 ? -1 : 0;
            for (int x = left; x <= right; ++x) {
                const double across = x + 0.5 - centre - middle;
                const auto hit = solid.form == Form::Box ? hitRectangle(across, half) : hitEllipse(across, half);
                Pixel& pixel = m_pixels[(pageSide - 1 - y) * pageSide + x];
                if (hit && depth + hit->depth >= pixel.depth) {
                    pixel = {solid.hue, shadeOf(hit->rightwards, upwards) + rim, depth + hit->depth};
                }
            }
        }
    }

    /// With darker lower and right edges, which set it off from what is behind.
    Bytes rows() const {
        Bytes rows(m_pixels.size(), clearIndex);
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const Pixel& pixel = m_pixels[index];
            const auto endsAt = [&](std::size_t other) {
                return other >= rows.size() || m_pixels[other].depth < pixel.depth - 4;
            };
            if (pixel.hue != nullptr) {
                rows[index] = pixel.hue->at(pixel.shade + (endsAt(index + 1) || endsAt(index + pageSide) ? 2 : 0));
            }
        }
        return rows;
    }

private:
    static constexpr int centre = pageSide / 2;

    struct Pixel {
        const Ramp* hue = nullptr;
        int shade = 0;
        double depth = -pageSide;
    };
    struct Hit {
        double depth = 0;
        /// How far the surface faces to the right, from -1 to 1.
        double rightwards = 0;
    };

    static int shadeOf(double rightwards, double upwards) {
        const double level = std::sqrt(1 - upwards * upwards);
        const double forwards = std::sqrt(std::max(1 - rightwards * rightwards, 0.0));
        const double light = level * (0.75 * forwards - 0.5 * rightwards) + 0.43 * upwards;
        return static_cast<int>(std::lround(5.6 - 5 * light));
    }

    std::optional<Hit> hitRectangle(double across, Extent half) const {
        // Along the ray, x is across * cosine + depth * sine, and z is -across * sine + depth * cosine.
        struct Slab {
            double start;
            double step;
            double half;
            double rightwards;
        };
        Hit nearest{pageSide};
        double farthest = -pageSide;
        for (const Slab slab : {Slab{across * m_cosine, m_sine, half.width, m_cosine},
                                Slab{-across * m_sine, m_cosine, half.depth, -m_sine}}) {
            if (std::abs(slab.step) < 0.01) {
                farthest = std::abs(slab.start) > slab.half + 0.01 ? 2 * pageSide : farthest;
                continue;
            }
            const double side = slab.step > 0 ? 1 : -1;
            farthest = std::max(farthest, (-side * slab.half - slab.start) / slab.step);
            if (const double depth = (side * slab.half - slab.start) / slab.step; depth < nearest.depth) {
                nearest = {depth, side * slab.rightwards};
            }
        }
        return nearest.depth >= farthest ? std::optional(nearest) : std::nullopt;
    }

    std::optional<Hit> hitEllipse(double across, Extent half) const {
        const double width = std::hypot(half.width * m_cosine, half.depth * m_sine);
        if (std::abs(across) >= width) {
            return std::nullopt;
        }
        const double part = across / width;
        const double skew = (half.width * half.width - half.depth * half.depth) * m_sine * m_cosine;
        return Hit{(half.width * half.depth * std::sqrt(1 - part * part) + skew * part) / width, part};
    }

    double m_sine;
    double m_cosine;
    std::vector<Pixel> m_pixels = std::vector<Pixel>(pageSide * pageSide);
};

Sculpture& Sculpture::add(const Solid& solid) {
    m_solids.push_back(solid);
    return *this;
}

Sculpture& Sculpture::mirrored() {
    Solid other = m_solids.back();
    other.foot.x = -other.foot.x;
    return add(other);
}

Bytes Sculpture::seenFrom(int view) const {
    Easel easel(view);
    for (const Solid& solid : m_solids) {
        easel.draw(solid);
    }
    return easel.rows();
}

} // namespace stygian::wolf
