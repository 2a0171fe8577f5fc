#include "editor-core/games/ultima7/sample/art/SpriteCanvas.h"

#include <QRect>

#include <climits>
#include <cmath>

namespace stygian::u7 {
namespace {

/// Room around the footprint for what is tall or juts out.
constexpr int canvasLead = 56;
constexpr int canvasTrail = 12;

} // namespace

SpriteCanvas::SpriteCanvas(int width, int depth) {
    const QPoint hotSpot(canvasLead + width * tilePixels - 1, canvasLead + depth * tilePixels - 1);
    m_pixels = FramePixels::filled({hotSpot.x() + canvasTrail, hotSpot.y() + canvasTrail}, hotSpot, clearIndex);
    m_heights.assign(m_pixels.indices.size(), INT_MIN);
}

void SpriteCanvas::dot(Spot spot, std::uint8_t index) {
    const int x = canvasLead + spot.x - spot.z;
    const int y = canvasLead + spot.y - spot.z;
    if (int& height = m_heights.at(y * m_pixels.size.width() + x); spot.z >= height) {
        height = spot.z;
        m_pixels.at(x, y) = index;
    }
}

void SpriteCanvas::box(Spot corner, Spot size, const Pattern& pattern) {
    const auto put = [&](Face face, Spot spot, int light) {
        const Paint paint = pattern(face, spot);
        dot({corner.x + spot.x, corner.y + spot.y, corner.z + spot.z}, shadeOf(paint.hue, paint.shade + light));
    };
    for (int z = 0; z < size.z; ++z) {
        for (int y = 0; y < size.y; ++y) {
            put(Face::East, {size.x - 1, y, z}, -3);
        }
        for (int x = 0; x < size.x; ++x) {
            put(Face::South, {x, size.y - 1, z}, -1);
        }
    }
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            put(Face::Top, {x, y, size.z}, 1);
        }
    }
}

void SpriteCanvas::box(Spot corner, Spot size, Paint paint) {
    box(corner, size, [paint](Face, Spot) { return paint; });
}

void SpriteCanvas::ball(Spot centre, int radius, Paint paint, int roughness) {
    for (int y = -radius; y <= radius; ++y) {
        for (int x = -radius; x <= radius; ++x) {
            const int grain = speckle((centre.x + x + 64) / 2, (centre.y + y + 64) / 2, centre.z, roughness + 1);
            const int inside = radius * radius + radius / 2 - x * x - y * y - grain * radius / 2;
            if (inside >= 0) {
                const int bulge = static_cast<int>(std::sqrt(inside)) / 2;
                const int light = -(x + y) * 2 / radius + roughness / 2 - grain;
                dot({centre.x + x + bulge, centre.y + y + bulge, centre.z + bulge},
                    shadeOf(paint.hue, paint.shade + light));
            }
        }
    }
}

void SpriteCanvas::outline() {
    const auto isClear = [this](int x, int y) { return m_pixels.at(x, y) == clearIndex; };
    for (int y = 1; y + 1 < m_pixels.size.height(); ++y) {
        for (int x = 1; x + 1 < m_pixels.size.width(); ++x) {
            std::uint8_t& index = m_pixels.at(x, y);
            const int darkening = isClear(x + 1, y) || isClear(x, y + 1)   ? 3
                                  : isClear(x - 1, y) || isClear(x, y - 1) ? 2
                                                                           : 0;
            if (index < firstSpecialColour) {
                index = shadeOf(static_cast<Hue>(index / shadesOfAHue), index % shadesOfAHue - darkening);
            }
        }
    }
}

FramePixels SpriteCanvas::finish() const {
    QRect bounds;
    for (int y = 0; y < m_pixels.size.height(); ++y) {
        for (int x = 0; x < m_pixels.size.width(); ++x) {
            if (m_pixels.at(x, y) != clearIndex) {
                bounds |= QRect(x, y, 1, 1);
            }
        }
    }
    FramePixels cut = FramePixels::filled(bounds.size(), m_pixels.hotSpot - bounds.topLeft(), clearIndex);
    for (int y = 0; y < bounds.height(); ++y) {
        for (int x = 0; x < bounds.width(); ++x) {
            cut.at(x, y) = m_pixels.at(bounds.left() + x, bounds.top() + y);
        }
    }
    return cut;
}

} // namespace stygian::u7
