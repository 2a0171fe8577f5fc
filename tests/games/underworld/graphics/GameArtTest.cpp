#include "editor-core/games/underworld/graphics/GameArt.h"

#include "editor-core/games/underworld/formats/PictureFile.h"
#include "editor-core/games/underworld/formats/StringsFile.h"
#include "editor-core/games/underworld/formats/TextureFile.h"
#include "editor-core/io/Files.h"
#include "tests/support/TestEnvironment.h"

#include <set>

namespace stygian::test {
namespace {

using namespace uw;

bool touchesBottomEdge(const QImage& image) {
    for (int x = 0; x < image.width(); ++x) {
        if (qAlpha(image.pixel(x, image.height() - 1)) >= 128) {
            return true;
        }
    }
    return false;
}

} // namespace

class GameArtFiles : public testing::Test {
protected:
    static constexpr QRgb red = 0xFFFF0000;

    GameArtFiles() {
        Bytes palette(768);
        palette[3] = 63;
        write("pals.dat", palette);
    }

    void write(const QString& name, const Bytes& bytes) { writeFileAtomically(m_folder.filePath(name), bytes); }
    Folder folder() const { return Folder(m_folder.path()); }

private:
    QTemporaryDir m_folder;
};

TEST(BuiltInArt, NamesItemsAndSpellsByEdition) {
    const GameArt uw1(Edition::Uw1, std::nullopt);
    const GameArt uw2(Edition::Uw2, std::nullopt);
    EXPECT_EQ(uw1.itemName(ItemId{0}), "hand axe");
    EXPECT_EQ(uw1.itemName(ItemId{0x41}), "flesh slug");
    EXPECT_EQ(uw2.itemName(ItemId{0x41}), "cave bat");
    EXPECT_EQ(uw1.itemName(ItemId{0x17D}), "lever (on)");
    EXPECT_EQ(uw1.itemName(ItemId{0x1A7}), "unknown item 0x1A7");
    EXPECT_FALSE(uw1.isKnownItem(ItemId{0x1A7}));
    EXPECT_TRUE(uw2.isKnownItem(ItemId{0x1A7}));
    EXPECT_TRUE(uw1.isKnownItem(ItemId{0x7C}));
    EXPECT_EQ(uw1.spellName(0x100), "Light");
    EXPECT_EQ(uw2.spellName(0x100), "Create Food");
    EXPECT_EQ(uw1.spellName(8), "");
}

TEST(BuiltInArt, EveryItemHasAnIconThatStandsOnTheFloor) {
    for (const Edition edition : {Edition::Uw1, Edition::Uw2}) {
        const GameArt art(edition, std::nullopt);
        for (std::uint16_t id = 0; id < 0x200; ++id) {
            EXPECT_TRUE(touchesBottomEdge(art.itemPicture(ItemId{id}).image())) << id;
        }
    }
}

TEST(BuiltInArt, EveryTextureLooksDifferent) {
    for (const Edition edition : {Edition::Uw1, Edition::Uw2}) {
        const GameArt art(edition, std::nullopt);
        for (const TextureRole role : {TextureRole::Wall, TextureRole::Floor, TextureRole::Door}) {
            std::set<Bytes> looks;
            for (std::uint16_t number = 0; number < static_cast<std::uint16_t>(art.textureCount(role)); ++number) {
                const QImage& image = art.texture(role, TextureNumber{number}).image();
                looks.emplace(image.constBits(), image.constBits() + image.sizeInBytes());
                EXPECT_FALSE(art.textureName(role, TextureNumber{number}).startsWith("texture")) << number;
            }
            EXPECT_EQ(std::ssize(looks), art.textureCount(role));
        }
    }
}

TEST(BuiltInArt, KnowsTheTerrainOfRetailFloors) {
    const GameArt uw1(Edition::Uw1, std::nullopt);
    const GameArt uw2(Edition::Uw2, std::nullopt);
    EXPECT_EQ(uw1.floorTerrain(TextureNumber{33}), Terrain::Water);
    EXPECT_EQ(uw1.floorTerrain(TextureNumber{25}), Terrain::Lava);
    EXPECT_EQ(uw2.floorTerrain(TextureNumber{49}), Terrain::Ice);
    EXPECT_EQ(uw2.floorTerrain(TextureNumber{60}), Terrain::Lava);
    EXPECT_EQ(uw2.floorTerrain(TextureNumber{60000}), Terrain::Plain);
}

TEST(BuiltInArt, OneCanSeeThroughAPortcullis) {
    const GameArt art(Edition::Uw1, std::nullopt);
    EXPECT_EQ(qAlpha(art.portcullis().image().pixel(3, 35)), 255);
    EXPECT_EQ(qAlpha(art.portcullis().image().pixel(7, 35)), 0);
}

TEST_F(GameArtFiles, ReadsTheFilesOfTheDemo) {
    EXPECT_FALSE(GameArt::isDataFolder(folder(), Edition::Uw1));
    write("dw64.tr", writeTextureFile(1, {{0}, {1}}));
    write("Df32.tr", writeTextureFile(1, {{1}}));
    Bytes terrain(1024);
    terrain[0x200] = 0x20;
    write("dterrain.dat", terrain);
    EXPECT_TRUE(GameArt::isDataFolder(folder(), Edition::Uw1));
    EXPECT_FALSE(GameArt::isDataFolder(folder(), Edition::Uw2));

    const GameArt art(Edition::Uw1, folder());
    EXPECT_EQ(art.textureCount(TextureRole::Wall), 2);
    EXPECT_EQ(art.texture(TextureRole::Wall, TextureNumber{0}).image().pixel(0, 0), qRgb(0, 0, 0));
    EXPECT_EQ(art.texture(TextureRole::Floor, TextureNumber{0}).image().pixel(0, 0), red);
    EXPECT_EQ(art.texture(TextureRole::Wall, TextureNumber{2}).image().width(), 64);
    EXPECT_EQ(art.floorTerrain(TextureNumber{0}), Terrain::Lava);
    EXPECT_TRUE(art.failures().isEmpty());
}

TEST_F(GameArtFiles, ReadsTheTerrainBitsOfUw2) {
    Bytes terrain(512);
    terrain[0] = 0x48;
    terrain[2] = 0xF8;
    terrain[4] = 0x10;
    write("TERRAIN.DAT", terrain);
    const GameArt art(Edition::Uw2, folder());
    EXPECT_EQ(art.floorTerrain(TextureNumber{0}), Terrain::Water);
    EXPECT_EQ(art.floorTerrain(TextureNumber{1}), Terrain::Ice);
    EXPECT_EQ(art.floorTerrain(TextureNumber{2}), Terrain::Plain);
}

TEST_F(GameArtFiles, UsesTheGamesSpritesExceptForTraps) {
    std::vector<std::optional<StoredPicture>> pictures(0x181);
    pictures[0x40] = pictures[0x180] = StoredPicture{PictureCoding::Plain8Bit, 2, 1, 0, {0, 1}};
    write("OBJECTS.GR", writePictureFile(pictures));
    const GameArt art(Edition::Uw1, folder());
    EXPECT_EQ(art.itemPicture(ItemId{0x40}).image().pixel(0, 0), 0U);
    EXPECT_EQ(art.itemPicture(ItemId{0x40}).image().pixel(1, 0), red);
    EXPECT_EQ(art.itemPicture(ItemId{0x41}).image().width(), 64);
    EXPECT_EQ(art.itemPicture(ItemId{0x180}).image().width(), 64);
    EXPECT_EQ(&art.itemPicture(ItemId{0x40}), &art.itemPicture(ItemId{0x40}));
}

TEST_F(GameArtFiles, TakesBareNounsFromTheGamesStrings) {
    QStringList items(0x200);
    items[1] = "a pair of_tongs&pairs of tongs";
    items[0x16E] = "special tmap obj";
    QStringList textures(512);
    textures[3] = "an old wall";
    textures[507] = "a wet floor";
    write("STRINGS.PAK", writeStringsFile({{4, items}, {6, {"Gloom"}}, {10, textures}}));
    const GameArt art(Edition::Uw1, folder());
    EXPECT_EQ(art.itemName(ItemId{0}), "hand axe");
    EXPECT_EQ(art.itemName(ItemId{1}), "tongs");
    EXPECT_EQ(art.itemName(ItemId{0x16E}), "wall picture");
    EXPECT_EQ(art.spellName(0), "Gloom");
    EXPECT_EQ(art.textureName(TextureRole::Wall, TextureNumber{3}), "old wall");
    EXPECT_EQ(art.textureName(TextureRole::Floor, TextureNumber{3}), "wet floor");
    EXPECT_EQ(art.text({6, 1}), std::nullopt);
}

TEST_F(GameArtFiles, ReadsTheObjectTables) {
    Bytes classes(0xDE2);
    classes[0x132 + 48 + 4] = 77;
    classes[0xDA2 + 4 + 2] = 21;
    write("OBJECTS.DAT", classes);
    Bytes common(5634);
    common[2 + 3] = 0x80;
    common[2 + 11 + 3] = 0x40;
    write("COMOBJ.DAT", common);
    const GameArt art(Edition::Uw1, folder());
    EXPECT_EQ(art.averageHitPoints(ItemId{0x41}), 77);
    EXPECT_EQ(art.firstAnimationFrame(ItemId{0x1C1}), 21);
    EXPECT_TRUE(art.stacks(ItemId{0}));
    EXPECT_FALSE(art.stacks(ItemId{1}));
}

TEST_F(GameArtFiles, FallsBackAndNamesEachDamagedFileOnce) {
    Bytes walls = writeTextureFile(2, {Bytes(4), Bytes(4)});
    walls.resize(walls.size() - 5);
    write("W64.TR", walls);
    write("STRINGS.PAK", {});
    const GameArt art(Edition::Uw1, folder());
    const GameArt builtIn(Edition::Uw1, std::nullopt);
    for (const TextureNumber number : {TextureNumber{0}, TextureNumber{1}}) {
        EXPECT_EQ(art.texture(TextureRole::Wall, number).image(), builtIn.texture(TextureRole::Wall, number).image());
    }
    EXPECT_EQ(art.itemName(ItemId{0}), "hand axe");
    ASSERT_EQ(art.failures().size(), 2);
    EXPECT_THAT(art.failures()[0].toStdString(), testing::HasSubstr("STRINGS.PAK: it is cut off"));
    EXPECT_THAT(art.failures()[1].toStdString(), testing::HasSubstr("W64.TR: it is cut off"));
}

} // namespace stygian::test
