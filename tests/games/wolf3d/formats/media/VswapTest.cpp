#include "editor-core/games/wolf3d/formats/media/DigitisedSounds.h"
#include "editor-core/games/wolf3d/formats/media/PagePictures.h"
#include "tests/games/underworld/formats/media/AssetBytes.h"

namespace stygian::test {

using namespace wolf;
using testing::HasSubstr;

namespace {

Bytes vswapOf(int firstSprite, int firstSound, const std::vector<Bytes>& pages) {
    return writeVswap(firstSprite, firstSound, {pages.begin(), pages.end()});
}

Bytes vswapWithSounds(const std::vector<Bytes>& sounds) {
    std::vector<Bytes> pages{Bytes(largestPage, 1)};
    std::ranges::move(digitisedPages(sounds), std::back_inserter(pages));
    return vswapOf(1, 1, pages);
}

Bytes clearRows() {
    return Bytes(pageSide * pageSide, clearIndex);
}

} // namespace

TEST(WolfVswap, ReadsPagesThatAreOutOfOrderAbsentOrOutside) {
    const Bytes bytes =
        joined({words({4, 1, 3}), words({32, 0, 0, 0, 30, 0, 33, 0}), words({3, 0, 2, 9}), {1, 2, 3, 4, 5}});
    const VswapFile file(bytes);
    EXPECT_EQ(toBytes(file.page(0)), (Bytes{3, 4, 5}));
    EXPECT_EQ(toBytes(file.page(2)), (Bytes{1, 2}));
    EXPECT_TRUE(file.page(1).empty());
    EXPECT_FALSE(file.has(1) || file.has(3) || file.has(4) || file.has(-1));
    EXPECT_THAT(errorOf([&] { file.page(3); }), HasSubstr("page 3 lies outside"));
    // Laying the file out anew would lose what is left of that page.
    EXPECT_THAT(errorOf([&] { file.withPage(1, Bytes(2)); }), HasSubstr("page 3 lies outside"));
    EXPECT_THAT(errorOf([&] { VswapFile(ByteView(bytes).first(20)).pageCount(); }), HasSubstr("table"));
}

TEST(WolfVswap, ReplacingOneOfTwoPagesThatShareTheirBytesLeavesTheOther) {
    const Bytes shared = joined({words({2, 2, 2}), words({18, 0, 18, 0}), words({2, 2}), {7, 7}});
    const Bytes edited = VswapFile(shared).withPage(0, Bytes{1, 2});
    EXPECT_EQ(edited, vswapOf(2, 2, {{1, 2}, {7, 7}}));
}

TEST(WolfVswap, ReplacingAPageEqualsWritingTheFileWithIt) {
    EXPECT_TRUE(rc::check([] {
        const auto anyPage = [] { return arbitraryBytes(within(0, 3) * 300); };
        std::vector<Bytes> pages{anyPage(), anyPage(), anyPage(), anyPage()};
        const Bytes before = vswapOf(1, 3, pages);
        const int number = within(0, 4);
        pages[number] = anyPage();
        const Bytes after = VswapFile(before).withPage(number, pages[number]);
        RC_ASSERT(after == vswapOf(1, 3, pages));
        RC_ASSERT(toBytes(VswapFile(after).page(number)) == pages[number]);
    }));
}

TEST(WolfVswap, AWallIsStoredInColumns) {
    Bytes page(largestPage);
    page[64 * 5 + 2] = 9;
    EXPECT_EQ(readWallPage(page)[64 * 2 + 5], 9);
    EXPECT_EQ(writeWallPage(readWallPage(page)), page);
    EXPECT_THAT(errorOf([] { readWallPage(Bytes(100)); }), HasSubstr("100 bytes"));
}

TEST(WolfSprites, APostCanHaveANegativeBaseAndTheClearIndex) {
    const Bytes page = joined({words({31, 31, 8}), {5, clearIndex}, words({2 * 62, 6 - 60, 2 * 60, 0})});
    const Bytes rows = readSpritePage(page);
    EXPECT_EQ(spriteBounds(rows), QRect(31, 60, 1, 2));
    EXPECT_EQ(rows[60 * 64 + 31], 5);
    EXPECT_THAT(errorOf([] { readSpritePage(words({31, 31, 6, 2 * 65, 0, 0, 0})); }), HasSubstr("column 31"));
}

TEST(WolfSprites, ComeBackAsWrittenAndAlwaysSpanTheMiddle) {
    EXPECT_TRUE(rc::check([] {
        const QRect area(within(1, 64), within(0, 64), within(0, 20), within(0, 40));
        const Bytes noise = arbitraryBytes(pageSide * pageSide, 5);
        Bytes rows = clearRows();
        for (int index = 0; index < std::ssize(rows); ++index) {
            rows[index] = area.contains(index % 64, index / 64) && noise[index] > 0 ? noise[index] : clearIndex;
        }
        const Bytes page = writeSpritePage(rows);
        RC_ASSERT(readSpritePage(page) == rows);
        RC_ASSERT(page[0] < 31 && page[2] > 31);
    }));
}

TEST(WolfSprites, WhatTheEngineCannotDrawIsRefused) {
    Bytes rows = clearRows();
    rows[0] = 1;
    EXPECT_THAT(errorOf([&] { writeSpritePage(rows); }), HasSubstr("leftmost column"));
    for (std::size_t index = 0; index < rows.size(); ++index) {
        rows[index] = index % 64 == 0 ? clearIndex : 1;
    }
    EXPECT_THAT(errorOf([&] { writeSpritePage(rows); }), HasSubstr("at most 4096"));
}

TEST(WolfDigitised, ReplacingASoundMovesTheLaterOnesAndKeepsThem) {
    EXPECT_TRUE(rc::check([] {
        const auto anySound = [] { return Bytes(within(1, 4) * largestPage - within(0, 2) * 99, within(0, 256)); };
        std::vector<Bytes> sounds{anySound(), anySound(), anySound()};
        const Bytes before = vswapWithSounds(sounds);
        const int number = within(0, 3);
        sounds[number] = anySound();
        const Bytes after = withDigitisedSamples(VswapFile(before), number, sounds[number]);
        RC_ASSERT(after == vswapWithSounds(sounds));
        RC_ASSERT(digitisedSamples(VswapFile(after), 2) == sounds[2]);
    }));
}

TEST(WolfDigitised, ASoundCanBeLeftOutAndPutBack) {
    const Bytes whole = vswapWithSounds({Bytes(5000, 1), Bytes(10, 2)});
    const Bytes without = withDigitisedSamples(VswapFile(whole), 0, {});
    EXPECT_TRUE(digitisedSamples(VswapFile(without), 0).empty());
    EXPECT_EQ(withDigitisedSamples(VswapFile(without), 0, Bytes(5000, 1)), whole);
}

TEST(WolfDigitised, TooLongASoundAndATangledListAreRefused) {
    const Bytes sound = vswapWithSounds({Bytes(10)});
    EXPECT_THAT(errorOf([&] { withDigitisedSamples(VswapFile(sound), 0, Bytes(mostDigitisedSamples + 1)); }),
                HasSubstr("at most"));
    const Bytes tangled = vswapOf(0, 0, {Bytes(4), words({0, 4, 0, 4})});
    EXPECT_THAT(errorOf([&] { withDigitisedSamples(VswapFile(tangled), 0, Bytes(9)); }), HasSubstr("list of sounds"));
}

TEST(WolfDigitised, SamplesAreUnsigned) {
    EXPECT_EQ(soundOfSamples(Bytes{0, 128, 255}), (Sound{7000, {-32768, 0, 32512}}));
    EXPECT_EQ(samplesOfSound({14000, {-32768, -32768, 0, 0, 32767, 32767}}), (Bytes{0, 128, 255}));
}

} // namespace stygian::test
