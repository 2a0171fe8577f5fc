#include "editor-core/games/Games.h"
#include "editor-core/games/ultima7/project/U7Project.h"
#include "tests/support/OtherGames.h"

#include <random>

namespace stygian::test {
namespace {

using namespace u7;

class U7Fixes : public testing::Test, public GameRig {
public:
    U7Fixes() : GameRig("ultima7") {}

    U7Project& game() const { return static_cast<U7Project&>(project()); }

    /// More chunks than the DOS games take, each like no other. Some of them lie somewhere.
    void overfill(std::mt19937& random) const {
        ChunkTable& chunks = game().world().chunks();
        while (chunks.count() < ChunkFile::mostInOriginal + 40) {
            const ChunkId id = chunks.append();
            chunks.setTile(id, raw(id) % tilesPerChunk, {ShapeId{1}, 0});
            chunks.setTile(id, raw(id) / tilesPerChunk, {ShapeId{2}, 0});
            if (random() % 2 == 0) {
                const auto place = ChunkPlace::at(static_cast<int>(random() % chunkPlaceCount));
                game().level(LevelId{1})->map().setChunk(place, id);
            }
        }
    }

    /// A hash for each place, of the tiles that the game would find there.
    std::vector<std::size_t> ground() const {
        const ByteView tiles = game().world().chunks().tiles();
        std::vector<std::size_t> hashes;
        for (int index = 0; index < chunkPlaceCount; ++index) {
            const ChunkId id = game().level(LevelId{1})->map().chunkAt(ChunkPlace::at(index));
            const ByteView chunk = ByteReader(tiles, raw(id) * chunkTiles::chunkSize).take(chunkTiles::chunkSize);
            hashes.push_back(qHashBits(chunk.data(), chunk.size()));
        }
        return hashes;
    }

    void fixChunkTable() const {
        fixProblems(project(), [](const Problem& problem) { return problem.rule == "chunk-table-full"; });
    }
};

TEST_F(U7Fixes, DroppingUnusedChunksKeepsTheGroundOfEveryPlace) {
    for (unsigned seed = 0; seed < 3; ++seed) {
        const Transaction uncommitted(project().history());
        std::mt19937 random(seed);
        overfill(random);
        const std::vector<std::size_t> before = ground();
        fixChunkTable();
        EXPECT_EQ(game().world().chunks().count(), ChunkFile::mostInOriginal);
        EXPECT_TRUE(ground() == before) << "seed " << seed;
    }
}

TEST_F(U7Fixes, NoChunkIsDroppedWhileAMapThatMayUseItCannotBeRead) {
    writeFileAtomically(Folder(folder.path()).folder("static").path() + "/map01/u7map", Bytes(9));
    editor.setProject(openProject(folder.path()));
    ASSERT_TRUE(rulesOf(project()).contains("level-unreadable"));
    const Transaction uncommitted(project().history());
    std::mt19937 random(0);
    overfill(random);
    fixChunkTable();
    EXPECT_EQ(game().world().chunks().count(), ChunkFile::mostInOriginal + 40);
}

} // namespace
} // namespace stygian::test
