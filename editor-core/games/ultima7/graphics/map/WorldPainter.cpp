#include "editor-core/games/ultima7/graphics/map/WorldPainter.h"

#include "editor-core/document/Picture.h"

#include <QPainter>

namespace stygian::u7 {
namespace {

QRectF onSurface(QRect pixels, const MapView& view) {
    const double scale = view.scale() / tilePixels;
    return {QPointF(pixels.topLeft()) * scale + view.origin, QSizeF(pixels.size()) * scale};
}

QPoint cornerOf(ChunkPlace place) {
    return QPoint(place.x, place.y) * chunkPixels;
}

/// Chunks show at every size, and tiles once there is room. QPainter takes several times as long for so many thin
/// lines.
void paintGrid(QImage& image, QRect clip, const MapView& view) {
    constexpr int smallestWithTiles = 12;
    const auto strengthAt = [&](int pixel) {
        const bool isLine = pixel % (view.tileSize * (view.tileSize >= smallestWithTiles ? 1 : chunkSide)) == 0;
        return !isLine ? 0 : pixel % (view.tileSize * chunkSide) == 0 ? 3 : 1;
    };
    const auto darken = [](QRgb& colour, int eighths) { colour -= (colour >> 3 & 0x1F1F1F) * eighths; };
    std::vector<std::pair<int, int>> columns;
    for (int x = clip.left(); x <= clip.right(); ++x) {
        if (const int strength = strengthAt(x - view.origin.x()); strength > 0) {
            columns.emplace_back(x, strength);
        }
    }
    for (int y = clip.top(); y <= clip.bottom(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (const auto& [x, strength] : columns) {
            darken(row[x], strength);
        }
        const int strength = strengthAt(y - view.origin.y());
        for (int x = clip.left(); strength > 0 && x <= clip.right(); ++x) {
            darken(row[x], strength);
        }
    }
}

} // namespace

int WorldPainter::reach() const {
    constexpr int largestPicture = 192;
    return (largestPicture + liftPixels * m_scenery.map().highestLift() + chunkPixels - 1) / chunkPixels;
}

void WorldPainter::forgetAround(ChunkPlace place) const {
    m_sprites.erase(place.index());
    for (const Cell step : CellSet(Area::spanning({-reach(), -reach()}, {1, 1}))) {
        if (const ChunkPlace nearby{place.x + step.x, place.y + step.y}; nearby.exists()) {
            m_pictures.erase(nearby.index());
            m_overview.forget(nearby.superchunk());
        }
    }
}

void WorldPainter::catchUp(const ThingFilter& filter) const {
    constexpr std::size_t mostFollowed = 256;
    std::vector<ChunkPlace> changed;
    if (std::exchange(m_revision, m_scenery.revision()) != m_scenery.revision()) {
        for (int index = 0; index < chunkPlaceCount; ++index) {
            const std::uint64_t revision = m_scenery.revisionOf(ChunkPlace::at(index));
            if (std::exchange(m_revisions[index], revision) != revision) {
                changed.push_back(ChunkPlace::at(index));
            }
        }
    }
    if (std::exchange(m_filter, filter) == filter && changed.size() <= mostFollowed) {
        std::ranges::for_each(changed, [this](ChunkPlace place) { forgetAround(place); });
        return;
    }
    m_sprites.clear();
    m_pictures.clear();
    for (int superchunk = 0; superchunk < superchunkCount; ++superchunk) {
        m_overview.forget(static_cast<Superchunk>(superchunk));
    }
}

const std::vector<Sprite>& WorldPainter::spritesOf(ChunkPlace place) const {
    const auto [entry, isNew] = m_sprites.try_emplace(place.index());
    if (isNew) {
        for (const PlacedShape& standing : m_scenery.objectsIn(place)) {
            if (m_scenery.shows(standing, m_filter)) {
                entry->second.push_back(Sprite::of(standing.id, standing.object, m_scenery.art()));
            }
        }
    }
    return entry->second;
}

std::vector<Sprite> WorldPainter::spritesOver(ChunkPlace place) const {
    constexpr std::size_t mostKept = 4096;
    if (m_sprites.size() > mostKept) {
        m_sprites.clear();
    }
    const QRect rect(cornerOf(place), QSize(chunkPixels, chunkPixels));
    std::vector<Sprite> sprites;
    for (const Cell step : CellSet(Area::spanning({-1, -1}, {reach(), reach()}))) {
        if (const ChunkPlace nearby{place.x + step.x, place.y + step.y}; nearby.exists()) {
            std::ranges::copy_if(spritesOf(nearby), std::back_inserter(sprites),
                                 [&](const Sprite& sprite) { return sprite.rect.intersects(rect); });
        }
    }
    return inPaintingOrder(std::move(sprites));
}

const QImage& WorldPainter::pictureOver(ChunkPlace place, int side) const {
    constexpr std::size_t mostBytes = 48 << 20;
    if (std::exchange(m_pictureSide, side) != side || m_pictures.size() * side * side * sizeof(QRgb) > mostBytes) {
        m_pictures.clear();
    }
    QImage& picture = m_pictures[place.index()];
    if (picture.isNull()) {
        const std::vector<Sprite> sprites = spritesOver(place);
        picture =
            paintChunk(m_scenery.ground(m_scenery.map().chunkAt(place)), cornerOf(place), sprites, m_scenery.art())
                .scaled(side, side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
    return picture;
}

void WorldPainter::paint(QImage& image, QRect clip, const MapView& view, const ThingFilter& filter, bool grid) const {
    catchUp(filter);
    QPainter painter(&image);
    painter.setClipRect(clip & view.rectOf(worldBounds));
    const Area cells = view.cellsIn(clip).grown(view.reduction).intersected(worldBounds);
    if (view.tileSize > 1) {
        const int side = chunkSide * std::min(view.tileSize, tilePixels);
        forEachChunkIn(
            cells, [&](ChunkPlace place) { painter.drawImage(view.rectOf(place.area()), pictureOver(place, side)); });
        if (grid && view.tileSize >= 4) {
            painter.end();
            paintGrid(image, clip & view.rectOf(worldBounds) & image.rect(), view);
        }
        return;
    }
    for (int index = 0; index < superchunkCount; ++index) {
        const auto superchunk = static_cast<Superchunk>(index);
        const Area area =
            ChunkPlace::within(superchunk, 0).area().united(ChunkPlace::within(superchunk, tilesPerChunk - 1).area());
        if (!area.intersected(cells).isEmpty()) {
            painter.drawImage(view.rectOf(area), m_overview.of(superchunk, view.reduction, filter));
        }
    }
}

void WorldPainter::paintGhost(QPainter& painter, KindId kind, const Spot& spot, const MapView& view) const {
    const Cell cell = Cell::containing(spot.position);
    if (worldBounds.contains(cell)) {
        const TilePlace tile = TilePlace::of(cell);
        const WorldObject object{
            tile, static_cast<std::uint8_t>(m_scenery.restingLift(tile, spot.tier)), {static_cast<ShapeId>(kind)}};
        painter.drawImage(onSurface(Sprite::of({}, object, m_scenery.art()).rect, view),
                          m_scenery.art().picture(object.look).image());
    }
}

QRectF WorldPainter::rectOf(const Thing& thing, const MapView& view) const {
    const auto standing = m_scenery.find(thing.id);
    return standing ? onSurface(Sprite::of(thing.id, standing->object, m_scenery.art()).rect, view) : QRectF();
}

std::optional<ThingId> WorldPainter::thingAt(QPointF pixel, const MapView& view, const ThingFilter& filter) const {
    const Cell exact = Cell::containing((pixel - view.origin) * tilePixels / view.scale());
    const ChunkPlace place{exact.x / chunkPixels, exact.y / chunkPixels};
    if (exact.x < 0 || exact.y < 0 || !place.exists() || view.tileSize == 1) {
        return std::nullopt;
    }
    catchUp(filter);
    const std::vector<Sprite> sprites = spritesOver(place);
    const auto hit = std::find_if(sprites.rbegin(), sprites.rend(), [&](const Sprite& sprite) {
        return sprite.covers({exact.x, exact.y});
    });
    return hit != sprites.rend() ? std::optional(hit->id) : std::nullopt;
}

} // namespace stygian::u7
