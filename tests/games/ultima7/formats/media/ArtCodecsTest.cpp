#include "editor-core/assets/media/PictureOffset.h"
#include "editor-core/games/ultima7/formats/Flex.h"
#include "editor-core/games/ultima7/formats/ShapeTables.h"
#include "editor-core/games/ultima7/formats/media/ShapeNames.h"
#include "editor-core/games/ultima7/formats/media/ShapeRecord.h"
#include "editor-core/games/ultima7/graphics/BuiltInColours.h"
#include "editor-core/io/TextFile.h"
#include "tests/support/TestEnvironment.h"

#include <rapidcheck.h>

#include <random>

namespace stygian::u7 {
namespace {

using test::errorOf;
using testing::ElementsAre;
using testing::HasSubstr;

int anyFrom(int least, int limit) {
    return *rc::gen::resize(100, rc::gen::inRange(least, limit));
}

/// With runs of every length, clear ones too.
FramePixels anyFrame() {
    FramePixels frame = FramePixels::filled({anyFrom(1, 300), anyFrom(1, 4)}, {anyFrom(-40, 340), anyFrom(-9, 9)}, 0);
    std::mt19937 random(anyFrom(0, 1 << 30));
    const unsigned stickiness = 1U << anyFrom(0, 9);
    std::uint8_t index = 0;
    for (std::uint8_t& pixel : frame.indices) {
        index = random() % stickiness != 0 ? index : random() % 200 < stickiness ? clearIndex : random() % 255;
        pixel = index;
    }
    return frame;
}

/// One frame of 4 x 2 pixels that lies wholly to the right of its hot spot, with a plain and a packed span.
Bytes shapeByHand() {
    return {37, 0, 0,    0,    8,    0,    0, 0,         // its length, and where the frame is
            5,  0, 0xFE, 0xFF, 1,    0,    0, 0,         // right 5, left -2, above 1, below 0
            4,  0, 3,    0,    0xFF, 0xFF, 7, 255,       // two plain pixels at 3,-1
            9,  0, 2,    0,    0,    0,    7, 9,   2, 8, // four at 2,0: three times 9, then 8
            0,  0, 0};
}

TEST(U7Flex, KeepsTitleVersionAndOtherRecordsThroughAnyEdit) {
    EXPECT_TRUE(rc::check([] {
        const FileVersion version = anyFrom(0, 2) == 0 ? FileVersion::Original : FileVersion::Extended;
        Bytes file = Flex::blank("title", anyFrom(0, 6), version);
        file[0x70] = 42;
        std::map<int, Bytes> expected;
        for (int step = anyFrom(1, 6); step > 0; --step) {
            const int index = anyFrom(0, 10);
            expected[index] = Bytes(anyFrom(0, 5), step);
            file = Flex(file).with({{index, expected[index]}}, version);
        }
        for (int index = 0; index < 11; ++index) {
            RC_ASSERT(toBytes(Flex(file).record(index)) == expected[index]);
        }
        RC_ASSERT((Flex(file).version() == version && file[0] == 't' && file[0x70] == 42));
    }));
}

TEST(U7Flex, NamesTheCauseOfDamageAndReadsTheRest) {
    EXPECT_THAT(errorOf([] { Flex{Bytes(200)}; }), HasSubstr("not an FLX"));
    const Bytes blank = Flex::blank("", 2, FileVersion::Original);
    Bytes file = Flex(blank).with({{0, {1}}, {1, {2, 3}}}, FileVersion::Original);
    file.pop_back();
    EXPECT_THAT(toBytes(Flex(file).record(0)), ElementsAre(1));
    EXPECT_THAT(errorOf([&] { Flex(file).record(1); }), HasSubstr("record 1 reaches past"));
    file.resize(0x88);
    EXPECT_THAT(errorOf([&] { Flex{file}; }), HasSubstr("cut off"));
}

TEST(U7Flex, OnlyExultsMarkMeansTheExtendedVersion) {
    Bytes file = Flex::blank("", 0, FileVersion::Extended);
    EXPECT_THAT(Bytes(file.begin() + 0x58, file.begin() + 0x5C), ElementsAre(0x01, 0xCC, 0, 0));
    file[0x5A] = 1;
    EXPECT_EQ(Flex(file).version(), FileVersion::Original);
}

TEST(U7Shapes, ReadsNegativeExtentsBothKindsOfSpanAndAPaddedLength) {
    Bytes record = shapeByHand();
    for (const bool isPadded : {false, true}) {
        record.resize(isPadded ? 38 : 37);
        const ShapeRecord shape(record);
        ASSERT_FALSE(shape.isFlat());
        EXPECT_EQ(shape.frameCount(), 1);
        EXPECT_EQ(shape.frame(0, 33), (FramePixels{{4, 2}, {-2, 1}, {255, 7, 33, 255, 9, 9, 9, 8}}));
    }
}

TEST(U7Shapes, ReflectionExchangesXAndYAboutTheHotSpot) {
    EXPECT_EQ((FramePixels{{3, 2}, {2, 0}, {1, 2, 3, 4, 5, 6}}.transposed()),
              (FramePixels{{2, 3}, {0, 2}, {1, 4, 2, 5, 3, 6}}));
}

TEST(U7Shapes, AnyFrameReadsBackAndLeavesItsNeighboursAlone) {
    EXPECT_TRUE(rc::check([] {
        std::vector<FramePixels> frames{anyFrame(), anyFrame(), anyFrame()};
        const Bytes written = writeRunLengthShape(frames);
        const int replaced = anyFrom(0, 3);
        frames[replaced] = anyFrame();
        const Bytes edited = ShapeRecord(written).with(replaced, frames[replaced]);
        for (int number = 0; number < 3; ++number) {
            RC_ASSERT((ShapeRecord(edited).frame(number) == frames[number]));
        }
    }));
}

TEST(U7Shapes, RefusesWhatTheGameWouldMisread) {
    const Bytes tiles(128, 5);
    FramePixels tile = FramePixels::tile(0);
    tile.at(0, 0) = 128;
    EXPECT_THAT(errorOf([&] { ShapeRecord(tiles).with(0, tile); }), HasSubstr("first four pixels"));
    EXPECT_THAT(errorOf([] {
                    writeRunLengthShape({FramePixels::filled({1, 1}, {40000, 0}, 1)});
                }),
                HasSubstr("too far"));
    EXPECT_THAT(errorOf([] { ShapeRecord{Bytes(70, 5)}; }), HasSubstr("whole tiles"));
}

TEST(U7Palettes, TakeTheEvenBytesOfADoubleRecord) {
    Bytes record(1536, 9);
    record[0] = 63;
    record[2] = 0;
    record[4] = 21;
    EXPECT_EQ(readPalette(record).front(), qRgb(255, 0, 85));
    EXPECT_EQ(readPalette(writePalette(builtInPalette())), builtInPalette());
    EXPECT_THAT(errorOf([] { readPalette(Bytes(700)); }), HasSubstr("not 700"));
}

TEST(U7Palettes, BlendsEndAtTheLastColourAndATintCanBeToldFromItsTable) {
    EXPECT_THAT(readBlends(Bytes{2, 1, 2, 3, 4, 5, 6, 7, 8}), ElementsAre(qRgba(5, 6, 7, 8), qRgba(1, 2, 3, 4)));
    const QRgb found = tintOf(colourMapOf(qRgba(40, 140, 60, 128), builtInPalette()), builtInPalette());
    EXPECT_NEAR(qAlpha(found), 128, 20);
    EXPECT_NEAR(qRed(found), 40, 25);
    EXPECT_NEAR(qGreen(found), 140, 25);
}

TEST(U7ShapeTables, ReadTheBitsAsTheGameLaysThemOut) {
    const std::vector<ShapeInfo> infos = readShapeInfos(Bytes{0, 0, 0, 0b101'01100, 0x2E, 0b10'001'011}, Bytes{2});
    EXPECT_EQ(infos.at(0), ShapeInfo());
    EXPECT_EQ(infos.at(1), (ShapeInfo{4, 2, 5, ShapeClass::Building, true, true, false, true, true, true}));
}

TEST(U7ShapeTables, TheRetailTailIsNoShapeAndOutlastsEdits) {
    Bytes flags(retailFlagsSize, 0xFF);
    EXPECT_EQ(shapeColumns::solid.read(flags, ShapeId{1024}), 0);
    shapeColumns::width.write(flags, ShapeId{1023}, 1);
    Bytes expected(retailFlagsSize, 0xFF);
    expected[3071] = 0xF8;
    EXPECT_EQ(flags, expected);

    shapeColumns::door.write(flags, ShapeId{1025}, 1);
    EXPECT_THAT(Bytes(flags.begin() + 3072, flags.end()), ElementsAre(0, 0, 0, 0, 0x20, 0));
}

TEST(U7ShapeNames, ComeFromTheShapesSectionInTheSingular) {
    const ShapeNames found =
        readTextMessages(utf8Of("%%section msgs\r\n0x1:no\r\n%%endsection\r\n%%section shapes\r\n"
                                "# note\r\n0x96:a/kni/fe/ves\r\n151:/potion//s\r\n0x98:\r\noops\r\n"
                                "0x99:sign: north\r\n%%endsection shapes\r\n5:no\r\n"));
    EXPECT_EQ(found.names, (std::map<ShapeId, QString>{
                               {ShapeId{150}, "knife"}, {ShapeId{151}, "potion"}, {ShapeId{153}, "sign: north"}}));
    ASSERT_EQ(found.faults.size(), 1);
    EXPECT_THAT(found.faults[0].toStdString(), HasSubstr("line 9"));
}

TEST(PngOffset, TellsZeroFromNoneAndIsWhatOtherReadersSee) {
    QImage image = indexedImage({2, 1}, Bytes{0, 1}, {qRgb(1, 2, 3), qRgba(4, 5, 6, 0)});
    EXPECT_EQ(statedOffsetOf(readPng(writePng(image))), std::nullopt);
    for (const QPoint offset : {QPoint(0, 0), QPoint(-3, 7)}) {
        stateOffset(image, offset);
        const Bytes png = writePng(image);
        EXPECT_EQ(statedOffsetOf(readPng(png)), offset);
        EXPECT_EQ(readPng(png).colorTable(), image.colorTable());
        const QImage byQt = QImage::fromData(png.data(), static_cast<int>(png.size()), "png");
        EXPECT_EQ(byQt.offset(), offset);
        EXPECT_TRUE(byQt.textKeys().isEmpty());
    }
}

} // namespace
} // namespace stygian::u7
