#include "editor-core/assets/Catalogue.h"
#include "editor-core/assets/ImportTrial.h"
#include "editor-core/games/underworld/formats/RunLength.h"
#include "editor-core/games/underworld/formats/media/EntryLayouts.h"
#include "editor-core/games/underworld/formats/media/SpriteLimits.h"
#include "editor-core/games/underworld/graphics/GameArt.h"
#include "editor-core/io/ByteWriter.h"
#include "tests/games/underworld/features/savegame/SaveRig.h"
#include "tests/support/OtherGames.h"

#include <random>

namespace stygian::test {

using namespace uw;
using testing::HasSubstr;

namespace {

const std::string nothingThrown = errorOf([] {});

AssetGroup& groupIn(Project& project, const QString& folder) {
    const std::vector<AssetGroup*> groups = project.ability<Catalogue>()->groups();
    return **std::ranges::find_if(groups, [&](AssetGroup* each) { return each->place().folder.startsWith(folder); });
}

QImage noisePicture(QSize size, std::mt19937& random) {
    QImage image(size, QImage::Format_RGB32);
    for (int index = 0; index < size.width() * size.height(); ++index) {
        image.setPixel(index % size.width(), index / size.width(), random() % 2 == 0 ? 0xFF000000 : 0xFFFFFFFF);
    }
    return image;
}

/// As UW2 ships it: 264 entries and an end mark, of which the last eight are empty.
Bytes retailShapedTextures() {
    constexpr std::size_t area = std::size_t{64} * 64;
    ByteWriter file;
    file.bytes(Bytes{2, 64, 8, 1});
    for (std::size_t index = 0; index <= 264; ++index) {
        file.u32(4 + 4 * 265 + area * std::min<std::size_t>(index, 256));
    }
    file.bytes(Bytes(256 * area, 40));
    return file.finish();
}

} // namespace

TEST(SpriteLimits, AreThoseOfTheGamesBuffers) {
    const auto verdict = [](Edition edition, PictureCoding coding, const Bytes& pixels) {
        const int wordBits = coding == PictureCoding::RunLength5Bit ? 5 : 4;
        const Bytes words = coding == PictureCoding::Plain8Bit ? pixels : encodeRunLength(pixels, wordBits);
        return errorOf([&] { requireUnpackable(edition, coding, words); });
    };
    EXPECT_EQ(verdict(Edition::Uw1, PictureCoding::Plain8Bit, Bytes(12288)), nothingThrown);
    EXPECT_THAT(verdict(Edition::Uw1, PictureCoding::Plain8Bit, Bytes(12289)), HasSubstr("room for 12288"));
    EXPECT_EQ(verdict(Edition::Uw2, PictureCoding::RunLength5Bit, Bytes(21503)), nothingThrown);
    EXPECT_THAT(verdict(Edition::Uw2, PictureCoding::Plain8Bit, Bytes(21505)), HasSubstr("room for 21504"));

    Bytes pixels(6144);
    EXPECT_THAT(verdict(Edition::Uw1, PictureCoding::RunLength4Bit, pixels), HasSubstr("unpacks to 6145"));
    pixels.back() = 1;
    EXPECT_EQ(verdict(Edition::Uw1, PictureCoding::RunLength4Bit, pixels), nothingThrown);
    for (std::size_t index = 0; index < pixels.size(); ++index) {
        pixels[index] = index % 2;
    }
    EXPECT_THAT(verdict(Edition::Uw1, PictureCoding::RunLength4Bit, pixels), HasSubstr("words"));
}

TEST_P(SavegameTest, ASpriteThatWouldOverrunTheGameIsRefused) {
    QImage flat(isUw1() ? QSize(120, 120) : QSize(150, 150), QImage::Format_RGB32);
    flat.fill(Qt::gray);
    for (const char* folder : {"pictures/objects", "critters/"}) {
        AssetGroup& group = groupIn(*project, folder);
        const std::vector<AssetEntry> entries = group.entries();
        const AssetId id = std::ranges::find(entries, ImportKind::Picture, &AssetEntry::importKind)->id;
        EXPECT_THAT(errorOf([&] { edit([&] { group.replace(id, fitPicture(flat, group.pictureRules(id))); }); }),
                    HasSubstr("unpacks to"));
    }
}

TEST(ImportTrial, AgreesWithTheImportInEveryGroupOfEveryGameAndLeavesNoTrace) {
    std::mt19937 random(1);
    std::map<bool, int> outcomes;
    for (const char* gameId : {"uw1", "uw2", "wolf3d", "ultima7"}) {
        GameRig game(gameId);
        const auto files = filesBelow(game.folder.path());
        for (AssetGroup* group : game.project().ability<Catalogue>()->groups()) {
            const std::vector<AssetEntry> entries = group->entries();
            const auto entry = std::ranges::find(entries, ImportKind::Picture, &AssetEntry::importKind);
            if (entry == entries.end()) {
                continue;
            }
            SCOPED_TRACE(group->place().folder.toStdString());
            const PictureRules rules = group->pictureRules(entry->id);
            const QImage source = noisePicture(allowedSizeFor({90, 90}, rules), random);
            const FittedPicture fitted = fitPicture(source, rules);
            const std::string trial =
                errorOf([&] { tryReplacing(game.project().history(), *group, entry->id, fitted); });
            EXPECT_FALSE(game.project().isModified());
            EXPECT_EQ(group->pictureRules(entry->id).current, rules.current);
            const std::string refusal = game.edit([&] { group->replace(entry->id, fitted); });
            EXPECT_EQ(trial, refusal.empty() ? nothingThrown : refusal);
            ++outcomes[refusal.empty()];
            game.project().history().stack().setIndex(0);
        }
        save(game.project());
        EXPECT_TRUE(filesBelow(game.folder.path()) == files) << gameId;
    }
    EXPECT_GT(outcomes[true], 0);
    EXPECT_GT(outcomes[false], 0);
}

TEST(SpareTextureEntries, AreNeitherListedNorDamageAndTakeTheNextTexture) {
    SaveRig game(Edition::Uw2);
    const Bytes file = retailShapedTextures();
    writeFileAtomically(game.home.pathOf("DATA/T64.TR"), file);
    game.reopen();
    AssetGroup& textures = groupIn(*game.project, "textures/t64");
    EXPECT_EQ(textures.entries().size(), 256);
    EXPECT_EQ(textures.asset(textures.entries().back()).damage, "");
    EXPECT_EQ(game.project->art().textureCount(TextureRole::Wall), 256);
    EXPECT_EQ(game.project->warnings(), QStringList());

    std::mt19937 random(1);
    const AssetId added = textures.nextEntry().value().id;
    game.edit([&] {
        textures.replace(added, fitPicture(noisePicture({64, 64}, random), textures.pictureRules(added)));
    });
    EXPECT_EQ(textures.entries().size(), 257);
    const Bytes grown = game.project->sideFile(game.home.pathOf("DATA/T64.TR")).content();
    EXPECT_EQ(ByteReader(grown, 2).u16(), 264);
    EXPECT_EQ(ByteReader(grown, 4 + 4 * 256).u32(), file.size());
    EXPECT_EQ(ByteReader(grown, 4 + 4 * 257).u32(), file.size() + 4096);
    EXPECT_EQ(ByteReader(grown, 4 + 4 * 264).u32(), grown.size());
    EXPECT_TRUE(textureFileLayout().withEntry(grown, 256, {}) == file);
}

TEST(OffsetTables, StopGrowingWhereTheGameWouldRefuseThem) {
    const Bytes full = writePictureFile(std::vector<std::optional<StoredPicture>>(569));
    EXPECT_EQ(pictureFileLayout().grown(pictureFileLayout().shrunk(full)), full);
    EXPECT_THAT(errorOf([&] { pictureFileLayout().grown(full); }), HasSubstr("at most 569"));
}

} // namespace stygian::test
