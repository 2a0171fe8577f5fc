#include "editor-core/games/ultima7/graphics/map/Sprites.h"

#include <algorithm>
#include <cstring>

namespace stygian::u7 {
namespace {

constexpr int liftsPerStorey = 5;

/// -1 if the first span ends before the second begins, 1 the other way round, and 0 if they overlap.
int sideOf(int fromA, int toA, int fromB, int toB) {
    return int(toB <= fromA) - int(toA <= fromB);
}

bool liesOnGround(const Sprite& sprite) {
    return sprite.object.lift == 0 && sprite.info.height == 0;
}

/// Of two whose pictures overlap: -1 if `a` lies behind, 1 if `b` does, and 0 if it does not matter.
int compareDepth(const Sprite& a, const Sprite& b) {
    const TilePlace first = a.object.place;
    const TilePlace second = b.object.place;
    const std::array sides{
        sideOf(first.x - a.info.width, first.x, second.x - b.info.width, second.x),
        sideOf(first.y - a.info.depth, first.y, second.y - b.info.depth, second.y),
        sideOf(a.object.lift, a.object.lift + a.info.height, b.object.lift, b.object.lift + b.info.height)};
    const auto [lowest, highest] = std::ranges::minmax(sides);
    if (lowest < 0 && highest > 0) {
        const int storeys = a.object.lift / liftsPerStorey - b.object.lift / liftsPerStorey;
        return storeys > 0 && a.info.occludes ? 1 : storeys < 0 && b.info.occludes ? -1 : 0;
    }
    if (lowest != 0 || highest != 0) {
        return lowest + highest < 0 ? -1 : 1;
    }
    return int(b.info.height == 0) - int(a.info.height == 0);
}

class DepthOrder {
public:
    explicit DepthOrder(const std::vector<Sprite>& sprites) : m_sprites(sprites), m_isVisited(sprites.size()) {}

    std::vector<Sprite> run() {
        m_ordered.reserve(m_sprites.size());
        for (std::size_t index = 0; index < m_sprites.size(); ++index) {
            visit(index);
        }
        return std::move(m_ordered);
    }

private:
    void visit(std::size_t index) {
        if (m_isVisited[index]) {
            return;
        }
        m_isVisited[index] = true;
        const Sprite& sprite = m_sprites[index];
        for (std::size_t other = 0; other < m_sprites.size() && !liesOnGround(sprite); ++other) {
            if (!m_isVisited[other] && m_sprites[other].rect.intersects(sprite.rect) &&
                compareDepth(m_sprites[other], sprite) < 0) {
                visit(other);
            }
        }
        m_ordered.push_back(sprite);
    }

    const std::vector<Sprite>& m_sprites;
    std::vector<bool> m_isVisited;
    std::vector<Sprite> m_ordered;
};

using ChunkIndices = std::array<std::uint8_t, std::size_t{chunkPixels} * chunkPixels>;

void drawFlats(ChunkIndices& indices, const ChunkGround& ground, const ShapeArt& art) {
    for (int index = 0; index < tilesPerChunk; ++index) {
        const Frame& frame = art.frame(ground.flats.at(index));
        if (frame.indexed.size() != QSize(tilePixels, tilePixels)) {
            continue;
        }
        std::uint8_t* corner =
            &indices.at(std::size_t{tilePixels} * (index / chunkSide * chunkPixels + index % chunkSide));
        const std::uint8_t* source = frame.indexed.constBits();
        const qsizetype stride = frame.indexed.bytesPerLine();
        for (std::ptrdiff_t row = 0; row < tilePixels; ++row) {
            std::memcpy(corner + row * chunkPixels, source + row * stride, tilePixels);
        }
    }
}

void drawSprite(ChunkIndices& indices, const Sprite& sprite, QPoint corner, const ShapeArt& art) {
    const QRect part = sprite.rect & QRect(corner, QSize(chunkPixels, chunkPixels));
    const bool isOpaque = sprite.frame->isFlat;
    for (int y = part.top(); y <= part.bottom(); ++y) {
        const std::uint8_t* source =
            sprite.frame->indexed.constScanLine(y - sprite.rect.top()) + (part.left() - sprite.rect.left());
        std::uint8_t* target = &indices.at((y - corner.y()) * chunkPixels + part.left() - corner.x());
        for (int x = 0; x < part.width(); ++x) {
            if (source[x] != clearIndex || isOpaque) {
                const auto* table = sprite.info.isTranslucent ? art.translucency(source[x]) : nullptr;
                target[x] = table != nullptr ? (*table)[target[x]] : source[x];
            }
        }
    }
}

/// Stripes, so that a missing chunk cannot be taken for ground.
void hatch(QImage& image) {
    for (int y = 0; y < chunkPixels; ++y) {
        auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < chunkPixels; ++x) {
            row[x] =
                (x + y) % 32 < 6 ? qRgb(150, 50, 50) : qRgb(qRed(row[x]) / 2, qGreen(row[x]) / 2, qBlue(row[x]) / 2);
        }
    }
}

} // namespace

Sprite Sprite::of(ThingId id, const WorldObject& object, const ShapeArt& art) {
    const Frame& frame = art.frame(object.look);
    const int inset = tilePixels - 1 - liftPixels * object.lift;
    const QPoint hotSpot(object.place.x * tilePixels + inset, object.place.y * tilePixels + inset);
    return {id, object, art.info(object.look), &frame, QRect(hotSpot - frame.hotSpot, frame.indexed.size())};
}

bool Sprite::covers(QPoint pixel) const {
    // A stand-in is only an outline, which would be hard to hit.
    return rect.contains(pixel) &&
           (frame->isFlat || frame->isStandIn || frame->indexed.pixelIndex(pixel - rect.topLeft()) != clearIndex);
}

std::vector<Sprite> inPaintingOrder(std::vector<Sprite> sprites) {
    // No game has so many in one place, and comparing each with each would take too long.
    constexpr std::size_t mostCompared = 2000;
    std::ranges::sort(sprites, {}, [](const Sprite& sprite) {
        return std::tuple(!liesOnGround(sprite), sprite.object.lift, sprite.object.place.x + sprite.object.place.y,
                          sprite.id);
    });
    return sprites.size() > mostCompared ? sprites : DepthOrder(sprites).run();
}

QImage paintChunk(const ChunkGround& ground, QPoint corner, const std::vector<Sprite>& ordered, const ShapeArt& art) {
    ChunkIndices indices{};
    drawFlats(indices, ground, art);
    for (const Sprite& sprite : ordered) {
        drawSprite(indices, sprite, corner, art);
    }
    std::array<QRgb, 256> palette{};
    std::ranges::transform(art.palette().mid(0, palette.size()), palette.begin(),
                           [](QRgb colour) { return colour | 0xFF000000; });
    QImage image(chunkPixels, chunkPixels, QImage::Format_RGB32);
    std::ranges::transform(indices, reinterpret_cast<QRgb*>(image.bits()),
                           [&](std::uint8_t index) { return palette[index]; });
    if (ground.isMissing) {
        hatch(image);
    }
    return image;
}

} // namespace stygian::u7
