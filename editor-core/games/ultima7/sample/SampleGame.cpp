#include "editor-core/games/ultima7/sample/SampleGame.h"

#include "editor-core/assets/media/NoiseHash.h"
#include "editor-core/games/ultima7/formats/GroundFiles.h"
#include "editor-core/games/ultima7/sample/art/SampleArt.h"
#include "editor-core/io/ByteWriter.h"

#include <cmath>

namespace stygian::u7 {
namespace {

namespace shapes = sampleShapes;

/// Of the island, and of the village's square.
constexpr TilePlace middle{1536, 1536};
constexpr int islandChunks = 14;
constexpr std::uint8_t roofLift = 5;
constexpr std::uint8_t reflected = ShapeFrame::reflection;

/// From the middle. Their sides are whole walls of four tiles.
const std::array houses{QRect(-26, -22, 16, 12), QRect(8, -26, 12, 16), QRect(10, 8, 20, 12)};

/// In tiles. Negative at sea.
double inland(QPoint at) {
    const double angle = std::atan2(at.y(), at.x());
    return 165 + 24 * std::sin(3 * angle + 1) + 13 * std::sin(7 * angle) - std::hypot(at.x(), 1.25 * at.y());
}

ShapeId groundShapeAt(QPoint at, QPoint inChunk) {
    constexpr int beach = 7;
    constexpr int village = 48;
    if (const double depth = inland(at); depth < beach) {
        return depth < 0 ? shapes::water : shapes::sand;
    }
    if (std::ranges::any_of(houses, [at](const QRect& house) { return house.contains(at); })) {
        return shapes::planks;
    }
    if (at.manhattanLength() < 11) {
        return shapes::flagstones;
    }
    if (std::abs(at.y()) < 2 || (std::abs(at.x()) < 2 && at.y() > 0)) {
        return shapes::dirt;
    }
    // Woods are chunks with trees in them, as in the games. They repeat, so that many places share them.
    const QPoint chunk = at - inChunk;
    const bool isWood = std::max(std::abs(chunk.x() + 8), std::abs(chunk.y() + 8)) > village &&
                        noiseHash(chunk.x(), chunk.y()) % 3 == 0;
    return isWood && noiseHash(inChunk.x(), inChunk.y() + 5) % 41 == 0 ? shapes::tree : shapes::grass;
}

Bytes chunkAt(std::optional<ChunkPlace> place) {
    ByteWriter tiles;
    for (int index = 0; index < tilesPerChunk; ++index) {
        const TilePlace tile = TilePlace::within(place.value_or(ChunkPlace()), index);
        const QPoint inChunk(index % chunkSide, index / chunkSide);
        const ShapeId shape = place ? groundShapeAt({tile.x - middle.x, tile.y - middle.y}, inChunk) : shapes::water;
        tiles.bytes(chunkTiles::bytesOf(
            {shape, static_cast<std::uint8_t>(noiseHash(inChunk.x(), inChunk.y()) % (shape == shapes::tree ? 2 : 4))}));
        tiles.u8(0);
    }
    return tiles.finish();
}

void layGround(WorldDraft& draft) {
    draft.tiles = chunkAt(std::nullopt);
    draft.places.resize(chunkMapSize);
    std::map<Bytes, int> ids{{draft.tiles, 0}};
    forEachChunkIn(Area::of(middle.cell()).grown(islandChunks * chunkSide), [&](ChunkPlace place) {
        const auto [chunk, isNew] = ids.try_emplace(chunkAt(place), static_cast<int>(ids.size()));
        if (isNew) {
            draft.tiles.insert(draft.tiles.end(), chunk->first.begin(), chunk->first.end());
        }
        writeBits(draft.places, {std::size_t{2} * place.index(), 0, 16}, chunk->second);
    });
}

WorldObject objectAt(int x, int y, ShapeId shape, std::uint8_t frame = 0, std::uint8_t lift = 0) {
    return {{middle.x + x, middle.y + y}, lift, {shape, frame}};
}

void buildHouse(WorldDraft& draft, const QRect& house) {
    const bool facesNorth = house.top() > 0;
    draft.fixed.push_back(objectAt(house.left() - 1, house.top() - 1, shapes::wallPost));
    for (int x = house.left() + 3; x <= house.right(); x += 4) {
        for (const int y : {house.top() - 1, house.bottom()}) {
            if (x == house.left() + 7 && facesNorth == (y != house.bottom())) {
                draft.movables.push_back({objectAt(x, y, shapes::door)});
            } else {
                draft.fixed.push_back(objectAt(x, y, shapes::wallEastWest));
            }
        }
    }
    for (int y = house.top() + 3; y <= house.bottom(); y += 4) {
        for (const int x : {house.left() - 1, house.right()}) {
            draft.fixed.push_back(objectAt(x, y, shapes::wallEastWest, reflected));
        }
        for (int x = house.left() + 3; x <= house.right(); x += 4) {
            draft.fixed.push_back(objectAt(x, y, shapes::roof, 0, roofLift));
        }
    }
}

void furnishHouse(WorldDraft& draft, const QRect& house) {
    const QPoint centre = house.center();
    draft.fixed.push_back(objectAt(house.left() + 2, house.top() + 4, shapes::bed));
    draft.fixed.push_back(objectAt(centre.x() + 1, centre.y() + 2, shapes::rug));
    draft.fixed.push_back(objectAt(house.right() - 3, house.top() + 4, shapes::table));
    draft.movables.push_back({objectAt(house.right() - 4, house.top() + 4, shapes::apple, 0, 2)});
    const auto chest = static_cast<std::uint32_t>(draft.movables.size());
    const WorldObject box = objectAt(house.left() + 6, house.top() + 1, shapes::chest);
    draft.movables.push_back({box});
    draft.movables.push_back({{box.place, 0, {shapes::coin}}, chest, static_cast<std::uint8_t>(house.width())});
    draft.movables.push_back({{box.place, 0, {shapes::crystal}}, chest});
}

void plantVillage(WorldDraft& draft) {
    draft.fixed.push_back(objectAt(1, -3, shapes::well));
    for (int step = 0; step < 4; ++step) {
        draft.fixed.push_back(objectAt(-24 + 4 * step, 6, shapes::fence));
        draft.fixed.push_back(objectAt(-28, 10 + 4 * step, shapes::fence, reflected));
        draft.fixed.push_back(objectAt(-22 + 4 * step, 11 + step % 2 * 4, shapes::bush));
        draft.fixed.push_back(objectAt(28 + 5 * step, -8 - step % 2 * 9, shapes::tree, step % 2));
        draft.fixed.push_back(objectAt(-8 - 7 * step, 27 - step % 3 * 2, step % 2 == 0 ? shapes::tree : shapes::rock));
    }
    draft.fixed.push_back(objectAt(-4, -14, shapes::crystal));
    // One plays a tune when the Avatar comes near, and one takes the party from the road's end to the square.
    const auto square = static_cast<std::uint16_t>(raw(middle.chunk().superchunk()) << 8 | 0xFF);
    draft.movables.push_back({objectAt(-6, 0, shapes::egg), {}, 0, Egg{2 | 2 << 4 | 8 << 10, 100, {0}}});
    draft.movables.push_back({objectAt(0, 40, shapes::egg), {}, 0, Egg{7 | 4 << 4 | 1 << 15, 100, {square, 0x0402}}});
}

} // namespace

void writeSampleGame(const Folder& folder) {
    WorldDraft draft{.start = {middle.x, middle.y + 4}};
    layGround(draft);
    for (const QRect& house : houses) {
        buildHouse(draft, house);
        furnishHouse(draft, house);
    }
    plantVillage(draft);
    writeGame(draft, folder);
}

} // namespace stygian::u7
