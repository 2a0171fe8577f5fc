#include "editor-core/games/underworld/formats/Palettes.h"
#include "editor-core/games/underworld/formats/PictureFile.h"
#include "editor-core/games/underworld/formats/RunLength.h"
#include "editor-core/games/underworld/formats/TextureFile.h"
#include "tests/support/TestEnvironment.h"

#include <rapidcheck.h>

namespace stygian::test {
namespace {

using namespace uw;

/// One picture of each coding, with an empty one second.
Bytes fivePictures() {
    // clang-format off
    return {1, 5, 0, 27, 0, 0, 0, 34, 0, 0, 0, 34, 0, 0, 0, 42, 0, 0, 0, 54, 0, 0, 0, 63, 0, 0, 0,
            0x4, 2, 1, 2, 0, 200, 201,
            0xA, 3, 1, 7, 2, 0, 0x12, 0x30,
            0x8, 5, 2, 9, 12, 0, 0x12, 0x56, 0x22, 0x37, 0x48, 0x19,
            0x6, 3, 7, 1, 4, 0, 0b10100'111, 0b11'00001'1, 0b0001'0000};
    // clang-format on
}

} // namespace

TEST(Palettes, WidenSixBitsAndFollowOneAnother) {
    Bytes file(2 * 768);
    file[3] = 63;
    file[4] = 32;
    file[768 + 2] = 1;
    const std::vector<Palette> palettes = readPalettes(file);
    ASSERT_EQ(palettes.size(), 2U);
    EXPECT_EQ(palettes[0][1], qRgb(255, 130, 0));
    EXPECT_EQ(palettes[1][0], qRgb(0, 0, 4));
    EXPECT_EQ(writePalettes(palettes), file);
    EXPECT_THROW(readPalettes(Bytes(767)), FormatError);
}

TEST(Palettes, AuxiliaryTablesHaveSixteenEntries) {
    AuxiliaryPalettes tables{Bytes(48)};
    tables.indices[17] = 90;
    tables.indices[47] = 91;
    EXPECT_EQ(tables.lookUp(1, Bytes{1, 31}), (Bytes{90, 91}));
    EXPECT_THROW(tables.lookUp(3, Bytes{0}), FormatError);
}

TEST(TextureFile, ReadsAndWritesTheLayoutOfTheGame) {
    Bytes bytes{2, 2, 2, 0, 16, 0, 0, 0, 20, 0, 0, 0, 24, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8};
    EXPECT_EQ(writeTextureFile(2, {{1, 2, 3, 4}, {5, 6, 7, 8}}), bytes);
    EXPECT_EQ(toBytes(TextureFile(bytes).texture(1)), (Bytes{5, 6, 7, 8}));

    bytes.pop_back();
    const TextureFile cutOff(bytes);
    EXPECT_EQ(toBytes(cutOff.texture(0)), (Bytes{1, 2, 3, 4}));
    EXPECT_THROW(cutOff.texture(1), FormatError);
    EXPECT_THROW(TextureFile{fivePictures()}, FormatError);
    EXPECT_THROW(writeTextureFile(2, {{1}}), FormatError);
}

TEST(TextureFile, TakesEmptyEntriesAndATableWithoutItsEnd) {
    const TextureFile file(Bytes{2, 1, 3, 0, 16, 0, 0, 0, 16, 0, 0, 0, 17, 0, 0, 0, 5});
    EXPECT_EQ(file.count(), 2);
    EXPECT_TRUE(file.texture(0).empty());
    EXPECT_EQ(toBytes(file.texture(1)), Bytes{5});
}

TEST(RunLength, ReadsEveryFormOfCount) {
    EXPECT_EQ(decodeRunLength(Bytes{0, 1, 2, 7}, 0x12), Bytes(0x12, 7));
    EXPECT_EQ(decodeRunLength(Bytes{0, 0, 1, 2, 3, 4, 7}, 0x1234), Bytes(0x1234, 7));
    EXPECT_EQ(decodeRunLength(Bytes{0, 17, 18, 7}, 17 << 4 | 18), Bytes(17 << 4 | 18, 7));
    EXPECT_THROW(decodeRunLength(Bytes{0, 1, 2, 7}, 0x13), FormatError);
}

TEST(RunLength, IgnoresSparePixels) {
    EXPECT_EQ(decodeRunLength(Bytes{9, 7, 1, 0}, 4), Bytes(4, 7));
}

TEST(RunLength, WritesTheShortestCountAndEndsWithARun) {
    EXPECT_EQ(encodeRunLength(Bytes(20, 7), 4), (Bytes{0, 1, 4, 7, 1, 0}));
    EXPECT_EQ(encodeRunLength(Bytes(20, 7), 5), (Bytes{20, 7, 1, 0}));
    EXPECT_EQ(encodeRunLength(Bytes(0x1234, 7), 4), (Bytes{0, 0, 1, 2, 3, 4, 7, 1, 0}));
    EXPECT_EQ(encodeRunLength(Bytes{5, 6, 7, 7, 7, 8, 8, 8, 8, 9}, 4), (Bytes{1, 2, 5, 6, 2, 2, 3, 7, 4, 8, 1, 9}));
}

TEST(PictureFile, ReadsEveryCodingAndEmptyPictures) {
    const PictureFile file(fivePictures());
    Bytes fiveBit(20, 31);
    fiveBit.push_back(17);
    EXPECT_EQ(file.count(), 5);
    EXPECT_EQ(file.picture(0), (StoredPicture{PictureCoding::Plain8Bit, 2, 1, 0, {200, 201}}));
    EXPECT_EQ(file.picture(1), std::nullopt);
    EXPECT_EQ(file.picture(2), (StoredPicture{PictureCoding::Plain4Bit, 3, 1, 7, {1, 2, 3}}));
    EXPECT_EQ(file.picture(3), (StoredPicture{PictureCoding::RunLength4Bit, 5, 2, 9, {5, 6, 7, 7, 7, 8, 8, 8, 8, 9}}));
    EXPECT_EQ(file.picture(4), (StoredPicture{PictureCoding::RunLength5Bit, 3, 7, 1, fiveBit}));
    EXPECT_EQ(file.picture(5), std::nullopt);
    EXPECT_EQ(writePictureFile({file.picture(0), file.picture(1), file.picture(2), file.picture(3), file.picture(4)}),
              fivePictures());
}

TEST(PictureFile, ReadsAPlainPictureWhoseSizeIsInNibbles) {
    Bytes bytes = fivePictures();
    bytes[38] = 3;
    EXPECT_EQ(PictureFile(bytes).picture(2), PictureFile(fivePictures()).picture(2));
}

TEST(PictureFile, ADamagedPictureCostsOnlyItself) {
    Bytes bytes = fivePictures();
    bytes[34] = 0x77;
    bytes[3 + 4 * 4 + 3] = 0x7F;
    const PictureFile file(bytes);
    EXPECT_THAT(errorOf([&] { file.picture(2); }), testing::HasSubstr("unknown"));
    EXPECT_THAT(errorOf([&] { file.picture(4); }), testing::HasSubstr("outside"));
    EXPECT_EQ(file.picture(3), PictureFile(fivePictures()).picture(3));
}

TEST(PictureFile, RefusesWhatIsCutOff) {
    const Bytes whole = fivePictures();
    for (std::size_t size = 0; size < whole.size(); ++size) {
        EXPECT_THROW(PictureFile(toBytes(ByteView(whole).first(size))).picture(4), FormatError) << size;
    }
}

TEST(PictureFile, RefusesToWriteAColourThatIsTooWide) {
    EXPECT_THROW(writePictureFile({StoredPicture{PictureCoding::Plain4Bit, 1, 1, 0, {16}}}), FormatError);
}

TEST(PictureFile, GivesBackWhatWasWritten) {
    EXPECT_TRUE(rc::check([] {
        const auto [type, colours] =
            *rc::gen::element(std::pair(4, 256), std::pair(6, 32), std::pair(8, 16), std::pair(0xA, 16));
        StoredPicture picture{static_cast<PictureCoding>(type), *rc::gen::inRange(1, 100), *rc::gen::inRange(1, 100)};
        const std::size_t area = picture.width * picture.height;
        const int longest = *rc::gen::element(2, 6, 40, 700);
        while (picture.pixels.size() < area) {
            picture.pixels.insert(picture.pixels.end(), *rc::gen::inRange(1, longest + 1),
                                  *rc::gen::inRange(0, colours));
        }
        picture.pixels.resize(area);
        RC_ASSERT(PictureFile(writePictureFile({std::nullopt, picture})).picture(1) == picture);
    }));
}

} // namespace stygian::test
