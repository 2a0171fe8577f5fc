#include "editor-core/games/underworld/sample/SampleArt.h"

#include "editor-core/games/underworld/graphics/GameArt.h"
#include "editor-core/games/underworld/graphics/builtin/SampleTextures.h"
#include "tests/support/TestEnvironment.h"

namespace stygian::test {
namespace {

using namespace uw;

int meanColourError(const QImage& first, const QImage& second) {
    int sum = 0;
    for (int y = 0; y < first.height(); ++y) {
        for (int x = 0; x < first.width(); ++x) {
            const QRgb one = first.pixel(x, y);
            const QRgb other = second.pixel(x, y);
            sum += std::abs(qRed(one) - qRed(other)) + std::abs(qGreen(one) - qGreen(other)) +
                   std::abs(qBlue(one) - qBlue(other));
        }
    }
    return sum / (3 * first.width() * first.height());
}

} // namespace

TEST(SampleArt, ReadsBackThroughTheGamesLoaders) {
    for (const Edition edition : {Edition::Uw1, Edition::Uw2}) {
        const QTemporaryDir data;
        for (const FileContent& file : sampleArtFiles(edition, {{8, {"Keep out"}}})) {
            writeFileAtomically(data.filePath(file.path), file.bytes);
        }
        EXPECT_TRUE(GameArt::isDataFolder(Folder(data.path()), edition));
        const GameArt art(edition, Folder(data.path()));
        const GameArt builtIn(edition, std::nullopt);
        for (const TextureRole role : {TextureRole::Wall, TextureRole::Floor, TextureRole::Door}) {
            ASSERT_EQ(art.textureCount(role), builtIn.textureCount(role));
            for (std::uint16_t index = 0; index < static_cast<std::uint16_t>(art.textureCount(role)); ++index) {
                const TextureNumber number{index};
                EXPECT_LT(meanColourError(art.texture(role, number).image(), builtIn.texture(role, number).image()), 14)
                    << index;
                EXPECT_EQ(art.floorTerrain(number), builtIn.floorTerrain(number));
            }
        }
        for (std::uint16_t id = 0; id < 0x200; ++id) {
            const ItemId item{id};
            EXPECT_EQ(art.itemName(item), builtIn.itemName(item));
            if (id < 0x40 && art.isKnownItem(item)) {
                EXPECT_EQ(art.itemPicture(item).image().width(), 32) << id;
            }
        }
        EXPECT_EQ(art.itemPicture(ItemId{0x1C9}).image().width(), 32);
        EXPECT_EQ(art.text({8, 0}), "Keep out");
        EXPECT_EQ(art.failures(), QStringList());
    }
}

TEST(SampleTextures, LookAsTheyAreNamedInBothEditions) {
    using enum SampleSurface;
    const std::map<SampleSurface, std::string> words{{GreyBrick, "grey brick"},
                                                     {RedBrick, "red brick"},
                                                     {Ashlar, "ashlar"},
                                                     {MossyStone, "mossy"},
                                                     {VineStone, "vine"},
                                                     {Fieldstone, "fieldstone"},
                                                     {RoughRock, "rock"},
                                                     {MossyRock, "mossy"},
                                                     {Sandstone, "sandy"},
                                                     {Marble, "white marble"},
                                                     {DarkMarble, "dark marble"},
                                                     {Planks, "planks"},
                                                     {Banner, "banner"},
                                                     {Grating, "grating"},
                                                     {Window, "window"},
                                                     {StairsUp, "stairs up"},
                                                     {StairsDown, "stairs down"},
                                                     {Gate, "gate"},
                                                     {Waterfall, "waterfall"},
                                                     {Lavafall, "lavafall"},
                                                     {Flagstones, "flagstones"},
                                                     {MossyFlagstones, "mossy"},
                                                     {Tiles, "tiles"},
                                                     {MarbleFloor, "marble"},
                                                     {WoodFloor, "planks"},
                                                     {Carpet, "carpet"},
                                                     {Dirt, "dirt"},
                                                     {Gravel, "gravel"},
                                                     {Straw, "straw"},
                                                     {Water, "water"},
                                                     {Lava, "lava"},
                                                     {CaveCeiling, "rock"}};
    for (const Edition edition : {Edition::Uw1, Edition::Uw2}) {
        const GameArt art(edition, std::nullopt);
        for (const auto& [surface, word] : words) {
            const TextureRole role = surface < Flagstones ? TextureRole::Wall : TextureRole::Floor;
            EXPECT_THAT(art.textureName(role, sampleTexture(edition, surface)).toStdString(), testing::HasSubstr(word));
        }
        EXPECT_EQ(art.floorTerrain(sampleTexture(edition, Water)), Terrain::Water);
        EXPECT_EQ(art.floorTerrain(sampleTexture(edition, Lava)), Terrain::Lava);
    }
}

} // namespace stygian::test
