#include "editor-core/games/underworld/formats/LevelArchive.h"
#include "editor-core/games/underworld/formats/PlayerFile.h"
#include "editor-core/io/Files.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

#include <rapidcheck.h>

namespace stygian::test {

using namespace uw;

namespace {

struct Uw2Entry {
    int offset, flags, length, room;
};

/// A UW2 archive written out field by field.
Bytes uw2File(const std::vector<Uw2Entry>& entries, const Bytes& body) {
    ByteWriter writer;
    writer.u16(entries.size());
    writer.u32(0);
    for (const auto column : {&Uw2Entry::offset, &Uw2Entry::flags, &Uw2Entry::length, &Uw2Entry::room}) {
        for (const Uw2Entry& entry : entries) {
            writer.u32(entry.*column);
        }
    }
    writer.bytes(body);
    return writer.finish();
}

Bytes afterReplacing(Edition edition, const Bytes& file, int block, const Bytes& content) {
    Archive archive(edition, file);
    archive.replace(static_cast<BlockIndex>(block), content);
    return archive.bytes();
}

} // namespace

TEST(Archive, Uw2OverwritesInPlaceWhereTheRoomAllows) {
    const Bytes file = uw2File({{38, 4, 2, 4}, {42, 0, 1, 1}}, {1, 2, 0xAA, 0xBB, 9});
    EXPECT_EQ(afterReplacing(Edition::Uw2, file, 0, {5, 6, 7}),
              uw2File({{38, 4, 3, 4}, {42, 0, 1, 1}}, {5, 6, 7, 0xBB, 9}));
}

TEST(Archive, Uw2MovesAGrownBlockToTheEndWithSlack) {
    const Bytes file = uw2File({{38, 4, 2, 4}, {42, 0, 1, 1}}, {1, 2, 0xAA, 0xBB, 9});
    EXPECT_EQ(afterReplacing(Edition::Uw2, file, 0, {1, 2, 3, 4, 5, 6, 7}),
              uw2File({{39, 4, 7, 8}, {38, 0, 1, 1}}, {9, 1, 2, 3, 4, 5, 6, 7, 0}));
}

TEST(Archive, Uw2StoresPlainWhatPackingWouldEnlarge) {
    EXPECT_EQ(afterReplacing(Edition::Uw2, uw2File({{0, 3, 0, 0}}, {}), 0, {1, 2}), uw2File({{22, 1, 2, 2}}, {1, 2}));
}

TEST(Archive, Uw2RemovalKeepsTheFlagsAndClearsTheRoom) {
    const Bytes file = uw2File({{38, 5, 2, 3}, {41, 0, 1, 1}}, {1, 2, 0, 9});
    EXPECT_EQ(afterReplacing(Edition::Uw2, file, 0, {}), uw2File({{0, 5, 0, 0}, {38, 0, 1, 1}}, {9}));
}

TEST(Archive, Uw2DoesNotTrustAnUntrueRoom) {
    const Bytes file = uw2File({{38, 4, 1, 50}, {39, 0, 1, 1}}, {1, 9});
    EXPECT_FALSE(Archive(Edition::Uw2, file).hasTrueRooms());
    EXPECT_EQ(Archive(Edition::Uw2, file).bytes(), file);
    EXPECT_EQ(afterReplacing(Edition::Uw2, file, 0, {5, 6}), uw2File({{39, 4, 2, 2}, {38, 0, 1, 1}}, {9, 5, 6}));
}

TEST(Archive, Uw1BlocksEndAtTheNextHigherOffset) {
    const Bytes file{2, 0, 12, 0, 0, 0, 10, 0, 0, 0, 7, 8, 9};
    EXPECT_EQ(Archive(Edition::Uw1, file).read(BlockIndex{1}, 99), (Bytes{7, 8}));
    EXPECT_EQ(afterReplacing(Edition::Uw1, file, 1, {1}), (Bytes{2, 0, 10, 0, 0, 0, 11, 0, 0, 0, 9, 1}));
}

TEST(Archive, AnySeriesOfWritesReadsBackWithTrueRooms) {
    EXPECT_TRUE(rc::check([](bool isUw2, const std::vector<std::tuple<std::uint8_t, Bytes, bool>>& writes) {
        const Edition edition = isUw2 ? Edition::Uw2 : Edition::Uw1;
        Archive archive = Archive::empty(edition, 5);
        std::array<Bytes, 5> expected;
        for (const auto& [block, content, reopens] : writes) {
            Bytes& bytes = expected[block % 5] = content;
            bytes.resize(block > 128 ? 3 * bytes.size() : bytes.size());
            archive.replace(static_cast<BlockIndex>(block % 5), bytes);
            archive = reopens ? Archive(edition, archive.bytes()) : archive;
        }
        const Archive read(edition, archive.bytes());
        RC_ASSERT(read.hasTrueRooms());
        for (int block = 0; block < 5; ++block) {
            RC_ASSERT(read.read(static_cast<BlockIndex>(block), 999) == expected[block]);
        }
    }));
}

TEST(LevelArchive, AnEmptiedNotesBlockDoesNotClaimItsNeighbour) {
    LevelBlocks blocks = LevelBlocks::blank(Edition::Uw1);
    blocks.automap.assign(layout::automapSize, 1);
    LevelArchive archive = LevelArchive::empty(Edition::Uw1);
    archive.write(1, blocks);
    Bytes file = archive.bytes();
    std::copy_n(&file[2 + 4 * 27], 4, &file[2 + 4 * 36]);

    LevelArchive aliased(file);
    EXPECT_EQ(aliased.read(1), blocks);
    blocks.level[0] = 1;
    aliased.write(1, blocks);
    EXPECT_EQ(aliased.bytes().size(), file.size());
    blocks.notes = writeMapNotes({{"HERE", {3, 4}}});
    aliased.write(1, blocks);
    EXPECT_EQ(LevelArchive(aliased.bytes()).read(1), blocks);
}

SUITE_ON_SAMPLE_AND_REAL(WholeLevelArchive);

TEST_P(WholeLevelArchive, PacksAsTightlyAsPossible) {
    const LevelArchive original(readFile(uw2Levels()));
    LevelArchive packed = original;
    packed.recompress();
    const LevelArchive read(packed.bytes());
    std::size_t total = 0;
    std::size_t before = 0;
    for (int number = 1; number <= 80; ++number) {
        ASSERT_EQ(read.hasLevel(number), original.hasLevel(number));
        if (original.hasLevel(number)) {
            total += read.archive().storedSize(static_cast<BlockIndex>(number - 1));
            before += original.archive().storedSize(static_cast<BlockIndex>(number - 1));
            EXPECT_EQ(read.read(number), original.read(number));
        }
    }
    RecordProperty("bytes", static_cast<int>(total));
    EXPECT_LE(total, isReal() ? 147'300 : before);
    expectSound(packed.bytes());
}

TEST(PlayerFile, BothCiphersMatchTheirWorkedExamples) {
    Bytes uw1{0xE0, 0xA9, 0x89, 0x81, 0x82, 0xEF};
    uw1.resize(0x138);
    EXPECT_THAT(ByteView(uw1 = applyPlayerCipher(Edition::Uw1, uw1)).subspan(1, 5),
                testing::ElementsAre('J', 'o', 'h', 'n', 0));

    Bytes plain{0xEB, 'A', 'v', 'a', 't', 'a', 'r'};
    plain.resize(0x3E3);
    const Bytes uw2 = applyPlayerCipher(Edition::Uw2, plain);
    EXPECT_EQ(toBytes(ByteView(uw2).subspan(1, 8)), (Bytes{0x6E, 0xDB, 0x34, 0xEB, 0x0E, 0x3D, 0xCB, 0x43}));
    EXPECT_EQ(toBytes(ByteView(uw2).subspan(81, 4)), (Bytes{0x2F, 0x2D, 0x31, 0x3B}));
    EXPECT_EQ(applyPlayerCipher(Edition::Uw2, uw2), plain);
}

} // namespace stygian::test
