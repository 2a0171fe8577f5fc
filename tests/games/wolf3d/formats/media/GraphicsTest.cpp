#include "editor-core/games/wolf3d/formats/media/ChunkPictures.h"
#include "editor-core/games/wolf3d/formats/media/GamePalette.h"
#include "editor-core/games/wolf3d/formats/media/GraphicsArchive.h"
#include "tests/games/underworld/formats/media/AssetBytes.h"

#include <numeric>

namespace stygian::test {

using namespace wolf;
using testing::HasSubstr;

namespace {

/// The bits 0, 10 and 11 stand for the bytes 0, 4 and 1.
Bytes smallDictionary() {
    return joined({words({4, 1}), Bytes(4 * 253), words({0, 256})});
}

/// One picture of 4 x 1 pixels, with no fonts.
GraphicsFiles handMadeGraphics() {
    return {joined({{0, 0, 0}, Bytes(6, 0xFF), {5, 0, 0, 10, 0, 0}}),
            joined({words({4, 0}), {0b0'11'0'01}, words({4, 0}), {0b11'0'0'11}}), smallDictionary()};
}

} // namespace

TEST(WolfHuffman, ReadsBitsFromTheLowestOn) {
    const HuffmanCode code(smallDictionary());
    EXPECT_EQ(code.expand(Bytes{0b11'0'01}, 3), (Bytes{4, 0, 1}));
    EXPECT_EQ(code.pack(Bytes{4, 0, 1}), Bytes{0b11'0'01});
    EXPECT_EQ(code.pack(Bytes{9}), std::nullopt);
}

TEST(WolfHuffman, ATreeThatLeadsInCirclesOrNowhereDoesNotHang) {
    const HuffmanCode code(joined({Bytes(4 * 254), words({256 + 254, 999})}));
    EXPECT_TRUE(code.expand(Bytes(9), 5).empty());
    EXPECT_EQ(code.pack(Bytes{0}), std::nullopt);
    EXPECT_THAT(errorOf([&] { code.expand(Bytes{1}, 5); }), HasSubstr("VGADICT"));
}

TEST(WolfHuffman, ATreeMadeForAnyBytesPacksAnyOthers) {
    EXPECT_TRUE(rc::check([] {
        const HuffmanCode code = HuffmanCode::bestFor({arbitraryBytes(within(0, 900), within(1, 257))});
        const Bytes bytes = arbitraryBytes(within(0, 200));
        RC_ASSERT(HuffmanCode(code.dictionary()).expand(code.pack(bytes).value(), bytes.size()) == bytes);
    }));
}

TEST(WolfGraphics, KeepsTheDictionaryWhereItHasTheBytes) {
    const GraphicsFiles files = handMadeGraphics();
    const GraphicsArchive archive(files);
    EXPECT_EQ(archive.sizeOfPicture(3), QSize(4, 1));
    EXPECT_TRUE(archive.chunk(1).empty());
    EXPECT_EQ(archive.chunk(3), (Bytes{1, 0, 0, 1}));

    GraphicsFiles expected = files;
    expected.graph.back() = 0b01'01'01'01;
    EXPECT_EQ(archive.withChunk(3, Bytes(4, 4)), expected);
}

TEST(WolfGraphics, PacksAllAnewWhereTheDictionaryLacksAByte) {
    const GraphicsFiles files = handMadeGraphics();
    const GraphicsFiles edited = GraphicsArchive(files).withChunk(3, Bytes{9, 8, 7, 6});
    EXPECT_EQ(edited, writeGraphics({words({4, 1}), {}, {}, {9, 8, 7, 6}}));
    EXPECT_EQ(GraphicsArchive(edited).chunk(3), (Bytes{9, 8, 7, 6}));
}

TEST(WolfGraphics, ANoisyScreenStillFitsWhatTheEngineReadsAtOnce) {
    const GraphicsFiles files = writeGraphics({words({320, 200, 320, 200}), {}, {}, Bytes(64000), Bytes(64000)});
    Bytes noise(64000);
    std::iota(noise.begin(), noise.end(), 0);
    const GraphicsFiles edited = GraphicsArchive(files).withChunk(4, noise);
    EXPECT_EQ(GraphicsArchive(edited).chunk(4), noise);
    EXPECT_EQ(edited.graph.size(), 12 + 2 * 64004);
}

TEST(WolfGraphics, ReplacingAChunkLeavesTheOthers) {
    EXPECT_TRUE(rc::check([] {
        const auto anyChunk = [] { return arbitraryBytes(64 * within(1, 3), within(1, 257)); };
        std::vector<Bytes> chunks{words({8, 8}), {}, {}, anyChunk(), anyChunk(), {}, anyChunk()};
        const GraphicsFiles before = writeGraphics(chunks);
        const int number = within(3, 7);
        chunks[number] = anyChunk();
        const GraphicsFiles after = GraphicsArchive(before).withChunk(number, chunks[number]);
        RC_ASSERT(after.dictionary == before.dictionary);
        for (int each = 0; each < std::ssize(chunks); ++each) {
            RC_ASSERT(GraphicsArchive(after).chunk(each) == chunks[each]);
        }
    }));
}

TEST(WolfGraphics, WhatTheEngineCannotLoadIsRefused) {
    const GraphicsFiles files = handMadeGraphics();
    const GraphicsArchive archive(files);
    EXPECT_THAT(errorOf([&] { archive.withChunk(3, Bytes(3)); }), HasSubstr("4 × 1"));
    EXPECT_THAT(errorOf([&] { archive.withChunk(3, {}); }), HasSubstr("empty"));
    EXPECT_THAT(errorOf([&] { archive.withChunk(0, Bytes(8)); }), HasSubstr("number of pictures"));
    EXPECT_THAT(errorOf([&] { archive.withChunk(4, Bytes(64)); }), HasSubstr("no chunk 4"));
}

TEST(WolfGraphics, EachPlaneHoldsEveryFourthColumn) {
    const Bytes planes{0, 4, 10, 14, 1, 5, 11, 15, 2, 6, 12, 16, 3, 7, 13, 17};
    const Bytes rows{0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14, 15, 16, 17};
    EXPECT_EQ(readPlanes(planes, {8, 2}), rows);
    EXPECT_EQ(writePlanes(rows, {8, 2}), planes);
}

TEST(WolfGraphics, AFontShowsEachGlyphInItsCell) {
    const Bytes font = joined({words({1, 0, 770}), Bytes(2 * 254), {0, 2}, Bytes(254), {0, 15}});
    const QImage sheet = readFontSheet(font);
    EXPECT_EQ(sheet.size(), QSize(16 * 3, 2));
    EXPECT_EQ(sheet.pixel(3, 0), qRgb(0, 0, 0));
    EXPECT_EQ(sheet.pixel(4, 0), qRgb(255, 255, 255));
    EXPECT_EQ(readFontSheet(writeGlyphs(1, {{}, {0, 1}})), sheet);
}

TEST(WolfPalette, SpearDiffersInTwoColoursAndAFileMayUseEitherScale) {
    Colours colours = gameColours(Family::Wolfenstein);
    EXPECT_EQ(colours[15], qRgb(255, 255, 255));
    colours[166] = qRgb(0, 56, 0);
    colours[167] = qRgb(0, 40, 0);
    EXPECT_EQ(colours, gameColours(Family::Spear));
    EXPECT_EQ(readColours(Bytes(768, 63))[0], qRgb(255, 255, 255));
    EXPECT_EQ(readColours(Bytes(768, 64))[0], qRgb(64, 64, 64));
}

} // namespace stygian::test
