#include "editor-core/games/ultima7/project/ShapeUses.h"

namespace stygian::u7 {

ShapeUses ShapeUses::of(U7Project& project, ShapeId shape) {
    ShapeUses uses;
    for (const Level* each : project.levels()) {
        const auto* level = static_cast<const U7Level*>(each);
        forEachChunkIn(worldBounds, [&](ChunkPlace place) {
            for (const PlacedShape& standing : level->scenery().objectsIn(place, false)) {
                if (standing.object.look.shape == shape) {
                    (sourceOf(standing.id) == Source::Fixed ? uses.fixed : uses.movable)
                        .emplace_back(level, standing.id);
                }
            }
        });
    }
    const ByteView tiles = project.world().chunks().tiles();
    for (std::size_t index = 0; index < tiles.size() / chunkTiles::tileSize; ++index) {
        if (chunkTiles::at(tiles, index).shape != shape) {
            continue;
        }
        if (const auto chunk = static_cast<ChunkId>(index / tilesPerChunk);
            uses.ground.empty() || uses.ground.back().chunk != chunk) {
            uses.ground.push_back({chunk, {}, project.world().useOf(chunk)});
        }
        uses.ground.back().tiles.push_back(static_cast<int>(index % tilesPerChunk));
    }
    return uses;
}

std::vector<ShapeId> shapesCalled(const ShapeArt& art, const QString& words) {
    const QString wanted = words.normalized(QString::NormalizationForm_KC).simplified();
    bool isNumber = false;
    if (const ushort number = wanted.toUShort(&isNumber, wanted.startsWith("0x") ? 16 : 10); isNumber) {
        return {static_cast<ShapeId>(number)};
    }
    std::vector<ShapeId> shapes;
    for (int number = 0; number < art.shapeCount() && !wanted.isEmpty(); ++number) {
        const QString name = art.name(static_cast<ShapeId>(number));
        if (std::ranges::all_of(wanted.split(' '),
                                [&](const QString& word) { return name.contains(word, Qt::CaseInsensitive); })) {
            shapes.push_back(static_cast<ShapeId>(number));
        }
    }
    std::ranges::stable_sort(shapes, {}, [&](ShapeId shape) { return art.name(shape).size(); });
    return shapes;
}

std::vector<ChunkPlace> placesOf(const WorldMap& map, ChunkId chunk) {
    std::vector<ChunkPlace> places;
    forEachChunkIn(worldBounds, [&](ChunkPlace place) {
        if (map.chunkAt(place) == chunk) {
            places.push_back(place);
        }
    });
    return places;
}

} // namespace stygian::u7
