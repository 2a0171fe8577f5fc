#include "tests/support/BigWorld.h"

#include "editor-core/games/ultima7/formats/GroundFiles.h"
#include "editor-core/games/ultima7/sample/SampleGame.h"
#include "editor-core/games/ultima7/sample/art/SampleArt.h"
#include "editor-core/io/ByteWriter.h"

#include <random>

namespace stygian::test {

void writeBigWorld(const Folder& folder) {
    using namespace u7;
    using namespace sampleShapes;
    std::mt19937 random(7);
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    WorldDraft draft{.start = {1536, 1536}};

    ByteWriter tiles;
    for (int index = 0; index < ChunkFile::mostInOriginal * tilesPerChunk; ++index) {
        const auto flat = static_cast<ShapeId>(1 + (index / tilesPerChunk + int(below(4) == 0)) % 6);
        tiles.bytes(chunkTiles::bytesOf(below(40) == 0 ? ShapeFrame{bush}
                                                       : ShapeFrame{flat, static_cast<std::uint8_t>(below(4))}));
        tiles.u8(0);
    }
    draft.tiles = tiles.finish();
    ByteWriter places;
    for (int index = 0; index < chunkPlaceCount; ++index) {
        places.u16(index < ChunkFile::mostInOriginal ? index : below(ChunkFile::mostInOriginal));
    }
    draft.places = places.finish();

    // Half of the objects crowd into towns, one of which is where the game starts.
    const auto somewhere = [&]() -> TilePlace {
        const int town = below(32);
        return town < 16 ? TilePlace{256 + town % 4 * 608 + below(160), 256 + town / 4 * 608 + below(160)}
                         : TilePlace{below(worldSide), below(worldSide)};
    };
    const std::array standing{wallEastWest, wallPost, roof, tree, fence, rock, table, bed, well, rug};
    for (int count = 0; count < 100'000; ++count) {
        const ShapeId shape = standing.at(below(standing.size()));
        draft.fixed.push_back({somewhere(), static_cast<std::uint8_t>(shape == roof ? 5 : 0), {shape}});
    }
    const std::array lying{apple, coin, crystal, door};
    for (int count = 0; count < 35'000; ++count) {
        draft.movables.push_back({{somewhere(), static_cast<std::uint8_t>(below(3)), {lying.at(below(lying.size()))}}});
    }
    writeGame(draft, folder);
}

} // namespace stygian::test
