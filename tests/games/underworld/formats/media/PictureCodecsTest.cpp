#include "editor-core/games/underworld/formats/TextureFile.h"
#include "editor-core/games/underworld/formats/media/CutsceneFile.h"
#include "editor-core/games/underworld/formats/media/EntryLayouts.h"
#include "editor-core/games/underworld/formats/media/FontFile.h"
#include "editor-core/games/underworld/formats/media/WeaponFiles.h"
#include "tests/games/underworld/formats/media/AssetBytes.h"

namespace stygian::test {
namespace {

using namespace uw;
using testing::ElementsAre;

void putAt(Bytes& file, std::size_t offset, const Bytes& bytes) {
    file.resize(std::max(file.size(), offset + bytes.size()));
    std::ranges::copy(bytes, file.begin() + static_cast<std::ptrdiff_t>(offset));
}

/// 4 x 2 pixels in five records, the last of which loops back. The page that plays first lies second.
Bytes filmOfTwoPages() {
    const Bytes raw{0x42, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8};
    // After one byte of extra data and its padding: copy 2, skip 3, repeat twice, end.
    const Bytes shortSteps{0x42, 1, 1, 0, 0xEE, 0, 1, 0, 2, 10, 11, 0x83, 0, 2, 12, 0x80, 0, 0};
    // Skip 1, repeat three times, copy 1, end.
    const Bytes longSteps{0x42, 0, 1, 0, 0x80, 1, 0, 0x80, 3, 0xC0, 20, 0x80, 1, 0x80, 21, 0x80, 0, 0};
    Bytes file = joined({letters("LPF "), words({256, 2, 5, 0, 256, 0x500}), letters("ANIM"), words({4, 2, 0, 1})});
    putAt(file, 0x44, words({9}));
    putAt(file, 0x104, {30, 20, 10, 0});
    putAt(file, 0x500, words({2, 3, 30, 0, 2, 30}));
    putAt(file, 0xB00, joined({words({2, 3, 30, 0, 0, 18, 12}), longSteps, raw}));
    putAt(file, 0x10B00, joined({words({0, 2, 30, 0, 12, 18}), raw, shortSteps}));
    return file;
}

std::string rowOf(const QImage& sheet, int y, int width) {
    std::string row;
    for (int x = 0; x < width; ++x) {
        row += " .#"[sheet.pixelIndex(x, y)];
    }
    return row;
}

std::optional<StoredPicture> arbitraryPicture() {
    StoredPicture picture{within(0, 2) == 0 ? PictureCoding::Plain8Bit : PictureCoding::RunLength4Bit, within(0, 9),
                          within(1, 9)};
    picture.pixels = arbitraryBytes(picture.width * picture.height, within(1, 17));
    return picture.pixels.empty() ? std::nullopt : std::optional(picture);
}

} // namespace

TEST(CutsceneFile, PlaysPagesInOrderAndEveryKindOfStep) {
    const Cutscene film = readCutscene(filmOfTwoPages());
    EXPECT_EQ(film.flaw, "");
    EXPECT_EQ(film.size, QSize(4, 2));
    EXPECT_EQ(film.framesPerSecond, 9);
    EXPECT_EQ(film.palette[1], qRgb(10, 20, 30));
    EXPECT_THAT(film.frames, ElementsAre(Bytes{1, 2, 3, 4, 5, 6, 7, 8}, Bytes{10, 11, 3, 4, 5, 12, 12, 8},
                                         Bytes{10, 11, 3, 4, 5, 12, 12, 8}, Bytes{10, 20, 20, 20, 21, 12, 12, 8}));
}

TEST(CutsceneFile, KeepsTheFramesBeforeTheDamage) {
    Bytes file = filmOfTwoPages();
    file.pop_back();
    EXPECT_EQ(readCutscene(file).frames.size(), 1U);
    EXPECT_NE(readCutscene(file).flaw, "");
    EXPECT_THROW(readCutscene(Bytes(5000)), FormatError);
}

TEST(CutsceneFile, GivesBackWhatWasWritten) {
    const auto expectRoundTrip = [](QSize size, int frameCount, const std::function<Bytes(std::size_t)>& pixels) {
        Cutscene film{size, 12};
        film.palette.fill(qRgb(1, 2, 3));
        for (int frame = 0; frame < frameCount; ++frame) {
            film.frames.push_back(pixels(size.width() * size.height()));
        }
        return readCutscene(writeCutscene(film)) == film;
    };
    EXPECT_TRUE(rc::check([&] {
        RC_ASSERT(expectRoundTrip({within(1, 40), within(1, 9)}, within(1, 5),
                                  [](std::size_t size) { return arbitraryBytes(size, within(1, 4)); }));
    }));
    int count = 0;
    EXPECT_TRUE(expectRoundTrip({320, 120}, 3, [&count](std::size_t size) {
        Bytes frame(size, ++count);
        for (std::size_t index = 0; index < size; index += 2) {
            frame[index] = 200;
        }
        return frame;
    }));
}

TEST(CutsceneFile, ABackdropBelongsToTheFilmThatIsOpen) {
    const Bytes script = words({0, 22, 0, 0, 4, 9, 5, 0, 13, 1, 2, 3, 0, 22, 0, 0, 5, 0, 8, 3, 7, 0, 22, 0, 0, 6});
    EXPECT_EQ(filmBehindBackdrop(script, 2, 4)->fileName(), "CS002.N01");
    EXPECT_EQ(filmBehindBackdrop(script, 2, 5)->fileName(), "CS002.N02");
    EXPECT_EQ(filmBehindBackdrop(script, 2, 6)->fileName(), "CS003.N07");
    EXPECT_FALSE(filmBehindBackdrop(script, 2, 7));
}

TEST(FontFile, ShowsEachCharacterAtItsOwnWidth) {
    // Two rows of two bytes. The first character has a stray bit beyond its width.
    const Bytes file =
        joined({words({1, 4, 3, 2, 2, 8}), {0b10100001, 0, 0b01000000, 0, 3}, {0xFF, 0x80, 0, 0x40, 10}});
    QImage sheet = fontSheet(file);
    EXPECT_EQ(sheet.size(), QSize(16 * 17 - 1, 2));
    EXPECT_EQ(rowOf(sheet, 0, 28), "#.#              #########. ");
    EXPECT_EQ(rowOf(sheet, 1, 28), ".#.              .........# ");

    sheet.setPixel(17 + 11, 0, raw(FontPixel::Ink));
    EXPECT_EQ(withFontSheet(file, sheet),
              joined({words({1, 4, 3, 2, 2, 12}), {0b10100001, 0, 0b01000000, 0, 3}, {0xFF, 0x90, 0, 0x40, 12}}));
    EXPECT_THROW(fontSheet(words({1, 1, 3, 2, 2, 8, 0, 0})), FormatError);
}

TEST(FontFile, ASheetCarriesAWholeFont) {
    EXPECT_TRUE(rc::check([] {
        const Bytes blank = blankFont(within(1, 20), {within(1, 17), within(1, 5)}, 2);
        const Bytes file = joined({toBytes(ByteView(blank).first(12)), arbitraryBytes(blank.size() - 12)});
        RC_ASSERT(withFontSheet(file, fontSheet(file)) == file);
        RC_ASSERT(indicesOf(fontSheet(withFontSheet(blank, fontSheet(file)))) == indicesOf(fontSheet(file)));
    }));
}

TEST(WeaponFiles, GiveEachStepItsPictureAndPlace) {
    Bytes first(8 * 56);
    putAt(first, 56 + 2, {40});
    putAt(first, 56 + 28 + 2, {70});
    EXPECT_EQ(readWeaponSteps(Edition::Uw1, first, 1).at(2), (WeaponStep{30, {40, -70}}));

    Bytes second(8 * 0x61, 0xFF);
    putAt(second, 0x61, {2, 3, 0, 0, 0xE1, 0xFF, 0x20});
    putAt(second, 0x61 + 35, {5, 6, 7});
    putAt(second, 0x61 + 66, {50, 60, 70});
    EXPECT_THAT(readWeaponSteps(Edition::Uw2, second, 1),
                ElementsAre(WeaponStep{32, {5, -50}}, WeaponStep{31, {7, -70}}));

    EXPECT_TRUE(rc::check([] {
        const Edition edition = within(0, 2) == 0 ? Edition::Uw1 : Edition::Uw2;
        const std::vector<QPoint> places{{within(0, 256), -within(0, 256)}, {within(0, 256), -within(0, 256)}};
        const std::vector<WeaponStep> steps = readWeaponSteps(edition, writeWeaponPlaces(edition, {{}, places}), 1);
        RC_ASSERT(steps.at(0).place == places[0] && steps.at(1).place == places[1]);
    }));
}

TEST(EntryLayouts, APictureIsSplicedInBetweenItsNeighbours) {
    // The second picture has a spare byte, which a writer that decoded it would drop.
    const Bytes file{1, 2, 0, 15, 0, 0, 0, 21, 0, 0, 0, 28, 0, 0, 0, 4, 1, 1, 1, 0, 9, 4, 1, 1, 1, 0, 8, 0xEE};
    const EntryLayout layout = pictureFileLayout();
    EXPECT_EQ(layout.withEntry(file, 0, Bytes{4, 2, 1, 2, 0, 6, 7}),
              (Bytes{1, 2, 0, 15, 0, 0, 0, 22, 0, 0, 0, 29, 0, 0, 0, 4, 2, 1, 2, 0, 6, 7, 4, 1, 1, 1, 0, 8, 0xEE}));
    EXPECT_THROW(layout.withEntry(file, 0, Bytes{4, 2, 2, 4, 0, 6}), FormatError);
    EXPECT_THROW(layout.withEntry(file, 2, {}), FormatError);
}

TEST(EntryLayouts, EditingPicturesGivesWhatWritingThemAllWould) {
    EXPECT_TRUE(rc::check([] {
        const EntryLayout layout = pictureFileLayout();
        std::vector pictures{arbitraryPicture(), arbitraryPicture(), arbitraryPicture()};
        const Bytes before = writePictureFile(pictures);
        RC_ASSERT(layout.shrunk(layout.grown(before)) == before);
        pictures.emplace_back();
        const int index = within(0, 4);
        pictures[index] = arbitraryPicture();
        const Bytes entry = pictures[index] ? writePictureEntry(*pictures[index]) : Bytes();
        RC_ASSERT(readPictureEntry(entry) == pictures[index]);
        RC_ASSERT(layout.withEntry(layout.grown(before), index, entry) == writePictureFile(pictures));
    }));
}

TEST(EntryLayouts, EditingTexturesGivesWhatWritingThemAllWould) {
    EXPECT_TRUE(rc::check([] {
        const EntryLayout layout = textureFileLayout();
        const int side = within(1, 6);
        std::vector<Bytes> textures{arbitraryBytes(side * side), arbitraryBytes(side * side)};
        const Bytes before = writeTextureFile(side, textures);
        RC_ASSERT(layout.shrunk(layout.grown(before)) == before);
        textures.emplace_back(side * side);
        const int index = within(0, 3);
        textures[index] = arbitraryBytes(side * side);
        RC_ASSERT(layout.withEntry(layout.grown(before), index, textures[index]) == writeTextureFile(side, textures));
    }));
}

TEST(EntryLayouts, TexturesThatShareBytesPartAndAnEndMarkFollows) {
    const EntryLayout layout = textureFileLayout();
    const Bytes file{2, 2, 2, 0, 16, 0, 0, 0, 17, 0, 0, 0, 21, 0, 0, 0, 1, 2, 3, 4, 5};
    EXPECT_EQ(layout.withEntry(file, 1, Bytes(4, 6)),
              (Bytes{2, 2, 2, 0, 16, 0, 0, 0, 21, 0, 0, 0, 25, 0, 0, 0, 1, 2, 3, 4, 5, 6, 6, 6, 6}));
}

TEST(EntryLayouts, AnEmptyTextureIsFilledInItsPlace) {
    const EntryLayout layout = textureFileLayout();
    const Bytes file{2, 1, 2, 0, 16, 0, 0, 0, 16, 0, 0, 0, 17, 0, 0, 0, 5};
    EXPECT_EQ(layout.entry(file, 0), Bytes());
    EXPECT_EQ(layout.withEntry(file, 0, Bytes{6}), (Bytes{2, 1, 2, 0, 16, 0, 0, 0, 17, 0, 0, 0, 18, 0, 0, 0, 6, 5}));
    EXPECT_EQ(layout.withEntry(file, 1, Bytes{6}), (Bytes{2, 1, 2, 0, 16, 0, 0, 0, 16, 0, 0, 0, 17, 0, 0, 0, 6}));
    EXPECT_EQ(layout.grown(file), (Bytes{2, 1, 3, 0, 20, 0, 0, 0, 20, 0, 0, 0, 21, 0, 0, 0, 22, 0, 0, 0, 5, 0}));
}

TEST(EntryLayouts, AScreenOfTheArchiveIsUnpacked) {
    // One pixel, and then copies of eighteen from the start of the ring, where that pixel keeps spreading.
    Bytes packed{0x00, 0xFA, 0, 0};
    for (int pixels = 0, item = 0; pixels < 64'000; ++item) {
        packed = item % 8 == 0 ? joined({packed, {item == 0 ? std::uint8_t{1} : std::uint8_t{0}}}) : std::move(packed);
        const int count = item == 0 ? 1 : std::min(64'000 - pixels, 18);
        const Bytes code = item == 0 ? Bytes{7} : Bytes{0xEE, static_cast<std::uint8_t>(0xF0 | (count - 3))};
        packed.insert(packed.end(), code.begin(), code.end());
        pixels += count;
    }
    const int size = static_cast<int>(packed.size());
    const Bytes file =
        joined({words({2, 0, 0, 38, 0, 38 + size, 0, 3, 0, 0, 0, size, 0, 0, 0, size, 0, 0, 0}), packed});
    const EntryLayout layout = screenArchiveLayout();
    EXPECT_EQ(layout.entry(file, 0), Bytes(64'000, 7));
    EXPECT_EQ(layout.entry(file, 1), Bytes());

    const Bytes edited = layout.withEntry(file, 1, Bytes(64'000, 9));
    EXPECT_EQ(layout.entry(edited, 1), Bytes(64'000, 9));
    EXPECT_EQ(toBytes(ByteView(edited).subspan(38, size)), packed);
}

} // namespace stygian::test
