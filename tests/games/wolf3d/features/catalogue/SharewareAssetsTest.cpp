#include "editor-core/games/wolf3d/features/catalogue/PictureNames.h"
#include "editor-core/games/wolf3d/features/catalogue/SoundNames.h"
#include "editor-core/games/wolf3d/formats/media/PagePictures.h"
#include "tests/games/wolf3d/features/catalogue/ArtRig.h"
#include "tests/support/Samples.h"

namespace stygian::test {

using namespace wolf;

namespace {

std::vector<FileContent> sharewareArt() {
    const Folder folder(realData("wolf3d-shareware"));
    std::vector<FileContent> files;
    for (const QString& name : folder.fileNames()) {
        files.push_back({name, folder.read(name)});
    }
    return files;
}

/// How many of how many have content.
std::pair<int, int> totalsOf(AssetGroup& group) {
    std::pair<int, int> census;
    for (const AssetEntry& entry : group.entries()) {
        const Asset asset = group.asset(entry);
        EXPECT_EQ(asset.damage, "");
        census.first += asset.hasContent() ? 1 : 0;
        ++census.second;
    }
    return census;
}

} // namespace

TEST(WolfSharewareAssets, AllOfItIsRead) {
    REQUIRE_REAL_DATA();
    ArtRig rig(sharewareArt());
    EXPECT_EQ(totalsOf(rig.group("walls")), std::pair(64, 106));
    EXPECT_EQ(totalsOf(rig.group("sprites")), std::pair(226, 542 - 106));
    EXPECT_EQ(totalsOf(rig.group("pictures")), std::pair(144, 144));
    EXPECT_EQ(totalsOf(rig.group("fonts")), std::pair(3, 3));
    EXPECT_EQ(totalsOf(rig.group("sounds/digitised")), std::pair(20, 46));
    EXPECT_EQ(totalsOf(rig.group("sounds/speaker")), std::pair(87, 87));
    EXPECT_EQ(totalsOf(rig.group("sounds/adlib")), std::pair(87, 87));
    EXPECT_EQ(totalsOf(rig.group("music")), std::pair(11, 27));
    EXPECT_EQ(64 * 64 - std::ranges::count(indicesOf(rig.read<QImage>("sprites", 50)), clearIndex), 716);
    EXPECT_EQ(rig.read<QImage>("pictures", 3).size(), QSize(96, 88));
    EXPECT_EQ(rig.group("pictures").entries()[99 - 3].name, "title screen");
    EXPECT_EQ(rig.group("sounds/digitised").entries()[3].name, "door opens");
    EXPECT_EQ(rig.group("music").entries()[3].name, "GETTHEM");

    const QTemporaryDir out;
    EXPECT_EQ(rig.assets.extras().at(0).write(Folder(out.path())), QStringList());
    EXPECT_THAT(Folder(out.path()).folder("text").fileNames(), testing::UnorderedElementsAre("150.txt", "155.txt"));
}

SUITE_ON_SAMPLE_AND_REAL(WholeVswap);

TEST_P(WholeVswap, IsLaidOutAsWeWriteOneAndItsSpritesFitAgain) {
    const Bytes bytes = Folder(wolfGame()).read(isReal() ? "VSWAP.WL1" : "VSWAP.WL6");
    const VswapFile file(bytes);
    if (isReal()) {
        EXPECT_EQ(std::tuple(file.pageCount(), file.firstSprite(), file.firstSound()), std::tuple(663, 106, 542));
    }
    EXPECT_TRUE(writeVswap(file.firstSprite(), file.firstSound(), file.pages(0, file.pageCount())) == bytes);
    for (const ByteView page : file.pages(file.firstSprite(), file.firstSound())) {
        if (!page.empty()) {
            const Bytes rows = readSpritePage(page);
            EXPECT_TRUE(readSpritePage(writeSpritePage(rows)) == rows);
        }
    }
}

TEST(WolfSharewareAssets, AReplacedPictureLeavesTheDictionaryAndTheOtherChunks) {
    REQUIRE_REAL_DATA();
    ArtRig rig(sharewareArt());
    const Bytes dictionary = rig.content("VGADICT");
    const Bytes before = rig.content("VGAGRAPH");
    rig.import("pictures", 3, plainPicture({96, 88}, Qt::red));
    const Bytes after = rig.content("VGAGRAPH");
    constexpr std::size_t start = 395 + 3471 + 5760;
    const std::size_t rest = before.size() - start - 8093;
    EXPECT_EQ(rig.content("VGADICT"), dictionary);
    EXPECT_TRUE(std::ranges::equal(ByteView(before).first(start), ByteView(after).first(start)));
    EXPECT_TRUE(std::ranges::equal(ByteView(before).last(rest), ByteView(after).last(rest)));
    EXPECT_EQ(rig.read<QImage>("pictures", 3).pixel(5, 5), qRgb(255, 0, 0));
}

TEST(WolfAssetNames, EachKnownReleaseHasANameForEveryPicture) {
    const std::vector<std::tuple<Family, int, int>> releases{{Family::Wolfenstein, 144, 98},
                                                             {Family::Wolfenstein, 132, 86},
                                                             {Family::Spear, 147, 90},
                                                             {Family::Spear, 125, 76}};
    for (const auto& [family, count, statusBar] : releases) {
        std::vector<Bytes> chunks(3 + count);
        for (int picture = 0; picture < count; ++picture) {
            chunks[0].insert(chunks[0].end(), {64, 1, 40, 0});
        }
        const GraphicsFiles files = writeGraphics(chunks);
        const GraphicsArchive archive(files);
        const QStringList names = pictureNames(archive, family);
        EXPECT_EQ(names.size(), count);
        EXPECT_EQ(names.value(statusBar - 3), "status bar");
        EXPECT_EQ(paletteChunkOf(archive, family, 83), count == 147 ? std::optional(156) : std::nullopt);
    }
}

TEST(WolfAssetNames, SoundsOfAnUnknownReleaseHaveNone) {
    EXPECT_EQ(effectNames(Family::Spear, 81).value(79), "spear taken");
    EXPECT_EQ(digitisedNames(Family::Spear, 40).value(39), "spear taken");
    EXPECT_TRUE(effectNames(Family::Wolfenstein, 69).isEmpty() && digitisedNames(Family::Wolfenstein, 2).isEmpty());
}

} // namespace stygian::test
