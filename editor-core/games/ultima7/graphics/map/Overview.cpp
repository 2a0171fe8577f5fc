#include "editor-core/games/ultima7/graphics/map/Overview.h"

#include <algorithm>

namespace stygian::u7 {
namespace {

constexpr int superchunkTiles = chunkSide * chunkSide;

/// Where the top of an object shows, in tiles.
QRect topOf(const WorldObject& object, const ShapeInfo& info) {
    const int shift = (object.lift + info.height) / 2;
    return {object.place.x - info.width + 1 - shift, object.place.y - info.depth + 1 - shift, info.width, info.depth};
}

void fillPatch(QRgb* pixels, int side, QRect patch, QRgb colour) {
    patch &= QRect(0, 0, side, side);
    for (std::ptrdiff_t y = patch.top(); y <= patch.bottom(); ++y) {
        std::fill_n(pixels + y * side + patch.left(), patch.width(), colour | 0xFF000000);
    }
}

} // namespace

const Overview::ChunkColours& Overview::coloursOf(ChunkId chunk) {
    const ShapeArt& art = m_scenery.art();
    const ChunkGround& ground = m_scenery.ground(chunk);
    ChunkColours& known = m_chunks[chunk];
    if (std::exchange(known.stamp, ground.stamp) != ground.stamp) {
        std::ranges::transform(ground.flats, known.colours.begin(), [&](ShapeFrame look) {
            return ground.isMissing ? qRgb(90, 35, 35) : art.frame(look).average | 0xFF000000;
        });
        for (const auto& [index, look] : ground.objects) {
            const ShapeInfo info = art.info(look);
            fillPatch(known.colours.data(), chunkSide,
                      topOf({TilePlace::within(ChunkPlace(), index)}, {info.width, info.depth}),
                      art.frame(look).average);
        }
    }
    return known;
}

QImage Overview::draw(Superchunk superchunk, const ThingFilter& filter) {
    QImage image(superchunkTiles, superchunkTiles, QImage::Format_RGB32);
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    const ChunkPlace corner = ChunkPlace::within(superchunk, 0);
    std::vector<WorldObject> objects;
    // Objects of the next chunks to the south and east reach in.
    for (const Cell step : CellSet(Area{0, 0, chunkSide + 1, chunkSide + 1})) {
        const ChunkPlace place{corner.x + step.x, corner.y + step.y};
        if (!place.exists()) {
            continue;
        }
        for (const PlacedShape& standing : m_scenery.objectsIn(place, false)) {
            if (m_scenery.shows(standing, filter)) {
                objects.push_back(standing.object);
            }
        }
        if (place.superchunk() == superchunk) {
            const QRgb* colours = coloursOf(m_scenery.map().chunkAt(place)).colours.data();
            QRgb* target = pixels + std::ptrdiff_t{chunkSide} * (step.y * superchunkTiles + step.x);
            for (std::ptrdiff_t row = 0; row < chunkSide; ++row) {
                std::copy_n(colours + row * chunkSide, chunkSide, target + row * superchunkTiles);
            }
        }
    }
    std::ranges::stable_sort(objects, {}, &WorldObject::lift);
    for (const WorldObject& object : objects) {
        fillPatch(
            pixels, superchunkTiles,
            topOf(object, m_scenery.art().info(object.look)).translated(-corner.x * chunkSide, -corner.y * chunkSide),
            m_scenery.art().frame(object.look).average);
    }
    return image;
}

const QImage& Overview::of(Superchunk superchunk, int reduction, const ThingFilter& filter) {
    std::map<int, QImage>& images = m_images.at(raw(superchunk));
    if (QImage& image = images[reduction]; image.isNull()) {
        const int side = (superchunkTiles + reduction - 1) / reduction;
        const QImage whole = images.contains(1) && reduction > 1 ? images.at(1) : draw(superchunk, filter);
        image = whole.scaled(side, side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
    return images.at(reduction);
}

} // namespace stygian::u7
