#include "editor-core/games/underworld/formats/media/CritterFiles.h"

#include "editor-core/games/underworld/formats/media/LightTables.h"
#include "tests/games/underworld/formats/media/AssetBytes.h"

#include <numeric>

namespace stygian::test {
namespace {

using namespace uw;
using testing::ElementsAre;

/// 3 x 2 with its hotspot at 1,2. The 5-bit words are 4 17 (a repeat) and 2 0 31 (a run).
const Bytes fiveBitFrame{3, 2, 1, 2, 6, 5, 0, 0b00100'100, 0b01'00010'0, 0b0000'1111, 0b1'0000000};
/// 2 x 1. The 4-bit words are 1 (no repeat) and 2 3 4 (a run).
const Bytes fourBitFrame{2, 1, 0, 0, 8, 4, 0, 0x12, 0x34};

Bytes countingFrom(std::uint8_t first, std::size_t size) {
    Bytes bytes(size);
    std::iota(bytes.begin(), bytes.end(), first);
    return bytes;
}

/// Slots 0x23 to 0x25: segment 1, segment 0 and nothing. Then two colour tables and both frames.
Bytes uw1Page() {
    return joined({{0x23, 3, 1, 0, 0xFF},
                   {2, 1, 0, 1, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF},
                   {2},
                   countingFrom(0, 32),
                   countingFrom(100, 32),
                   {2, 6, 93, 0, 104, 0},
                   fiveBitFrame,
                   fourBitFrame});
}

CritterFiles critterFilesOf(Edition edition, const std::map<QString, Bytes>& files) {
    return {edition, [&files](const QString& name) {
                return files.contains(name) ? std::optional(ByteView(files.at(name))) : std::nullopt;
            }};
}

CritterFrame arbitraryFrame() {
    CritterFrame frame{within(0, 20), within(0, 20), {within(0, 256), within(0, 256)}};
    frame.coding = within(0, 2) == 0 ? PictureCoding::RunLength4Bit : PictureCoding::RunLength5Bit;
    const int most = frame.coding == PictureCoding::RunLength4Bit ? 16 : 32;
    frame.pixels = arbitraryBytes(frame.width * frame.height, within(1, most + 1));
    return frame;
}

} // namespace

TEST(CritterFiles, Uw1GoesFromKindBySlotAndSegmentToAFrame) {
    Bytes looks(0x180, 0xFF);
    looks[0x100 + 2 * 6] = 9;
    looks[0x100 + 2 * 6 + 1] = 1;
    // The first page has slots 0 and 1 only, so standing is on the second.
    const std::map<QString, Bytes> files{
        {"ASSOC.ANM", looks}, {"CR11PAGE.N00", {0, 2, 0xFF, 0xFF, 0, 0, 0, 6}}, {"CR11PAGE.N01", uw1Page()}};
    const CritterFiles critters = critterFilesOf(Edition::Uw1, files);
    EXPECT_FALSE(critters.lookOf(ItemId{0x45}));
    const CritterLook look = critters.lookOf(ItemId{0x46}).value();

    using Place = CritterFramePlace;
    const CritterSequence standing = standingSequence(Edition::Uw1);
    EXPECT_THAT(critters.animation(look.set, standing, 4), ElementsAre(Place{1, 1}, Place{1, 0}, Place{1, 1}));
    EXPECT_THAT(critters.animation(look.set, standing, 3), ElementsAre(Place{1, 0}));
    EXPECT_THAT(critters.animation(look.set, standing, 5), ElementsAre());
    EXPECT_THAT(critters.allFrames(look.set), ElementsAre(Place{1, 0}, Place{1, 1}));
    EXPECT_EQ(critters.colouredFrame(look, {1, 0}),
              (CritterFrame{3, 2, {1, 2}, PictureCoding::RunLength5Bit, {117, 117, 117, 117, 100, 131}}));
    EXPECT_EQ(critters.colouredFrame(look, {1, 1}).pixels, (Bytes{103, 104}));
}

TEST(CritterFiles, Uw2NumbersFramesThroughAllPages) {
    Bytes looks(128, 0xFF);
    looks[2] = 8;
    looks[3] = 2;
    Bytes animations(32 * 512, 0xFF);
    std::ranges::copy(Bytes{3, 0, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 2}, animations.begin() + 8 * 512 + 64 + 8 * 5);
    Bytes lastFrames(256, 0xFF);
    lastFrames[64] = 2;
    lastFrames[65] = 3;
    Bytes page = joined({countingFrom(0, 128), Bytes(512), fourBitFrame});
    page[0x80 + 2 * 3] = 0x80;
    page[0x80 + 2 * 3 + 1] = 2;
    const std::map<QString, Bytes> files{
        {"AS.AN", looks}, {"CR.AN", animations}, {"PG.MP", lastFrames}, {"CR10.01", page}};
    const CritterFiles critters = critterFilesOf(Edition::Uw2, files);

    const CritterLook look = critters.lookOf(ItemId{0x41}).value();
    EXPECT_THAT(critters.animation(look.set, walkingSequence(Edition::Uw2), 5),
                ElementsAre(CritterFramePlace{1, 3}, CritterFramePlace{0, 0}));
    EXPECT_EQ(critters.allFrames(look.set).size(), 4U);
    EXPECT_EQ(critters.colouredFrame(look, {1, 3}).pixels, (Bytes{67, 68}));
    EXPECT_EQ(errorOf([&] { critters.colouredFrame(look, {0, 0}); }), "CR10.00 is missing");
    EXPECT_EQ(errorOf([&] { critters.colouredFrame(look, {1, 4}); }), "it has no frame 4");
}

TEST(CritterFiles, ViewsAndSlotsFollowTheGame) {
    const std::string views = "00011122222333444445556666677700";
    for (int angle = 0; angle < 32; ++angle) {
        EXPECT_EQ(critterView(90, 90 - 11.25F * angle), views[angle] - '0') << angle;
    }
    EXPECT_EQ(critterSlot(walkingSequence(Edition::Uw1), 2), 0x82);
    EXPECT_EQ(critterSlot(CritterSequence{1}, 5), 1);
    EXPECT_EQ(critterSlot(CritterSequence{1}, 6), 0x26);
    EXPECT_EQ(critterSlot(CritterSequence{0x0C}, 0), 0x0C);
}

TEST(CritterPage, WrittenAndReplacedFramesReadBack) {
    EXPECT_TRUE(rc::check([] {
        const Edition edition = within(0, 2) == 0 ? Edition::Uw1 : Edition::Uw2;
        CritterPageContent content{{arbitraryBytes(32)}, {arbitraryFrame(), arbitraryFrame(), arbitraryFrame()}};
        const Bytes written = writeCritterPage(edition, content);
        const int replaced = within(0, 3);
        content.frames[replaced] = arbitraryFrame();
        const Bytes edited =
            CritterPage(edition, written).withFrame(replaced, writeCritterFrame(content.frames[replaced]));
        RC_ASSERT(edited == writeCritterPage(edition, content));
        for (int number = 0; number < 3; ++number) {
            RC_ASSERT(CritterPage(edition, edited).frame(number) == content.frames[number]);
        }
    }));
}

TEST(CritterPage, AFrameThatSharesItsBytesLeavesThemAndAFullPageRefuses) {
    Bytes page = uw1Page();
    page[91] = 93;
    const Bytes edited = CritterPage(Edition::Uw1, page).withFrame(0, fourBitFrame);
    EXPECT_EQ(CritterPage(Edition::Uw1, edited).frame(0), readCritterFrame(fourBitFrame));
    EXPECT_EQ(CritterPage(Edition::Uw1, edited).frame(1), readCritterFrame(fiveBitFrame));
    page.resize(0x7FFF);
    EXPECT_THAT(errorOf([&] { CritterPage(Edition::Uw1, page).withFrame(0, fourBitFrame); }),
                testing::HasSubstr("at most 32767"));
}

TEST(LightTables, AreRowsOf256Indices) {
    Bytes file(16 * 256);
    file[2 * 256 + 7] = 99;
    EXPECT_EQ(readShadeMaps(file)[2][7], 99);
    EXPECT_EQ((*readTranslucency(Edition::Uw1, file).mapOf(0xFD))[7], 99);
    EXPECT_EQ((*readTranslucency(Edition::Uw2, file).mapOf(0xFB))[7], 99);
    EXPECT_EQ(readTranslucency(Edition::Uw1, file).mapOf(0xFA), nullptr);
    EXPECT_EQ(readTranslucency(Edition::Uw2, file).mapOf(0xFF), nullptr);
    EXPECT_THROW(readShadeMaps(Bytes(4095)), FormatError);
    EXPECT_TRUE(rc::check([] {
        const Bytes maps = arbitraryBytes(16 * 256);
        RC_ASSERT(writeColourMaps(readShadeMaps(maps)) == maps);
    }));
}

TEST(LightTables, TheViewDarkensWithDistance) {
    const Bytes file = joined({Bytes(12), words({32, 2, -3, 4, 0, 0}), Bytes(6 * 12)});
    const LightLevel level = readLightLevels(file)[1];
    EXPECT_EQ(level.shadeAt(0), 2);
    EXPECT_EQ(level.shadeAt(2), 10);
    EXPECT_EQ(level.shadeAt(4), 14);
    EXPECT_EQ(level.shadeAt(5), 15);
}

} // namespace stygian::test
