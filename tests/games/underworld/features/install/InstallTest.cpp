#include "editor-core/document/Recovery.h"
#include "editor-core/document/Saving.h"
#include "editor-core/games/Games.h"
#include "editor-core/games/underworld/features/install/Offers.h"
#include "tests/support/Layouts.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

namespace stygian::test {

using namespace uw;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class InstallTest : public testing::Test {
protected:
    static QStringList titlesAround(const QString& path) {
        QStringList titles;
        for (const Offer& offer : stygian::offersAround(path)) {
            titles += offer.title.section(':', 0, 0) + (offer.isMeant ? "!" : "");
        }
        return titles;
    }
    static std::unique_ptr<UwProject> open(const QString& path, std::optional<int> slot = {}) {
        return std::unique_ptr<UwProject>(static_cast<UwProject*>(openProject(path, {slot}).release()));
    }
    static void raiseATile(UwProject& project) {
        Transaction transaction(project.history());
        project.level(LevelId{1})->tiles().set({1, 1}, tileBits::height, 13);
        transaction.commit("Raise");
    }

    QTemporaryDir root;
    const Folder home{root.filePath("Ultima \"Underworld\" 地下")};
    const Folder sample = Folder(sampleSavegame("uw1")).parent();
};

TEST_F(InstallTest, APlainInstallOpensFromAnythingInsideIt) {
    for (const auto& [name, bytes] : filesBelow(sample, {})) {
        writeFileAtomically(home.pathOf(name.toLower()), bytes);
    }
    sample.folder("SAVE1").copyTo(home.folder("SAVE0"));
    QDir().mkpath(home.pathOf("SAVE3"));
    for (const char* inside : {"", "data", "data/pals.dat", "SAVE3"}) {
        EXPECT_THAT(titlesAround(home.pathOf(inside)), ElementsAre("New-game levels", "Slot 1")) << inside;
    }
    EXPECT_THAT(titlesAround(home.pathOf("save1/player.dat")), ElementsAre("New-game levels", "Slot 1!"));
    EXPECT_THAT(stygian::offersAround(home.path()).at(1).detail.toStdString(), HasSubstr("Wren"));
    EXPECT_THAT(titlesAround(home.pathOf("data/lev.ark")), IsEmpty());

    EXPECT_THAT(titlesAround(home.pathOf("SAVE0")), IsEmpty());
    EXPECT_THAT(errorOf([&] { save(*open(home.pathOf("SAVE0"))); }), HasSubstr("scratch copy"));
}

TEST_F(InstallTest, AMissingFileCostsOnlyItself) {
    sample.copyTo(home);
    for (const char* name : {"SAVE1/DESC", "SAVE1/PLAYER.DAT", "DATA/OBJECTS.GR"}) {
        QFile::remove(home.pathOf(name));
    }
    EXPECT_THAT(stygian::offersAround(home.path()).at(1).effect.toStdString(), HasSubstr("no DESC"));
    EXPECT_TRUE(open(home.path(), 1)->art().dataFolder());
}

TEST_F(InstallTest, AShopsInstallTakesItsArtFromTheImageAndItsSavesFromBeside) {
    for (const QString image : {"game.gog", "GAME.BIN"}) {
        const Folder shop = home.folder(image.right(3));
        writeShopInstall(shop, image);
        EXPECT_THAT(titlesAround(shop.path()), ElementsAre("New-game levels", "Slot 2"));
        EXPECT_THAT(titlesAround(shop.pathOf("UNDEROM1/DATA/UW.CFG")), ElementsAre("New-game levels", "Slot 2"));

        const auto saved = open(shop.pathOf("UNDEROM1/SAVE2"));
        EXPECT_EQ(saved->art().dataFolder()->path(), shop.pathOf(image + "/UW/DATA"));
        EXPECT_EQ(saved->art().text({9, 0}), open(sample.path())->art().text({9, 0}));
        raiseATile(*saved);
        save(*saved);
        EXPECT_EQ(open(shop.path(), 2)->level(LevelId{1})->tiles().height({1, 1}), 13);
        EXPECT_EQ(open(shop.path())->levelArchive(Packing::KeepUnedited), sample.read("DATA/LEV.ARK"));
    }
}

TEST_F(InstallTest, ACloudSaveHidesTheOneBeneathIt) {
    writeShopInstall(home, "game.gog");
    sample.folder("SAVE1").copyTo(home.folder("cloud_saves/UNDEROM1/SAVE2"));
    EXPECT_EQ(stygian::offersAround(home.path()).at(1).path, home.pathOf("cloud_saves/UNDEROM1/SAVE2"));
    EXPECT_TRUE(open(home.pathOf("cloud_saves/UNDEROM1/SAVE2"))->art().dataFolder());
}

TEST_F(InstallTest, ADiscOffersBothGames) {
    writeShopInstall(home, "game.gog");
    const QString disc = root.filePath("disc.iso");
    QFile::copy(home.pathOf("game.gog"), disc);
    const std::vector<Offer> offers = stygian::offersAround(disc);
    ASSERT_EQ(offers.size(), 2);
    EXPECT_EQ(open(offers[1].path)->gameId(), "uw2");
    EXPECT_THAT(open(disc)->warnings().join("").toStdString(), HasSubstr("two games"));
}

TEST_F(InstallTest, LevelsInAZipAreUnpackedToBeSavedWithTheirEdits) {
    auto files = filesBelow(sample, "My Game/");
    files.emplace_back("My Game/../../escaped", Bytes{1});
    writeImage(root.filePath("game.zip"), ImageFormat::Zip, files);
    EXPECT_THAT(titlesAround(root.filePath("game.zip")), ElementsAre("New-game levels", "Slot 1"));

    const auto project = open(root.filePath("game.zip"));
    raiseATile(*project);
    EXPECT_THAT(errorOf([&] { save(*project); }), HasSubstr("inside game.zip"));
    unpackGame(*project, home.path());
    EXPECT_EQ(project->readOnlyReason(), "");
    EXPECT_EQ(open(home.path())->level(LevelId{1})->tiles().height({1, 1}), 13);
    EXPECT_EQ(home.read("SAVE1/PLAYER.DAT"), sample.read("SAVE1/PLAYER.DAT"));
    EXPECT_EQ(Folder(root.path()).fileNames(), QStringList{"game.zip"});
}

TEST_F(InstallTest, ACutOffImageIsNamed) {
    writeShopInstall(home, "game.gog");
    QFile::resize(home.pathOf("game.gog"), 40'000);
    EXPECT_THAT(errorOf([&] { openProject(home.path()); }), HasSubstr("game.gog: the image or zip file is damaged"));
    EXPECT_FALSE(open(home.pathOf("UNDEROM1/SAVE2"))->art().dataFolder());
}

TEST_F(InstallTest, TheUsualPlacesAreSearched) {
    const QByteArray realHome = qgetenv("HOME");
    qputenv("HOME", root.path().toLocal8Bit());
    writeShopInstall(Folder(root.filePath("GOG Games/Ultima Underworld I/game")), "game.gog");
    QDir().mkpath(root.filePath("GOG Games/Ultima Underworld 2"));
    EXPECT_THAT(installedGames(), testing::Contains(resolvedPath(root.filePath("GOG Games/Ultima Underworld I"))));
    EXPECT_THAT(installedGames(),
                testing::Not(testing::Contains(resolvedPath(root.filePath("GOG Games/Ultima Underworld 2")))));
    qputenv("HOME", realHome);
}

TEST(OutsideChanges, SaveNeverOverwritesThemSilently) {
    const TestLevel game;
    game.set({12, 12}, cellField::height, 9);
    const QString ark = game.folder.filePath("DATA/LEV.ARK");
    writeFileAtomically(ark, Bytes{1});
    EXPECT_THAT(errorOf([&] { save(game.project()); }), HasSubstr("another program has changed it"));
    EXPECT_EQ(readFile(ark), Bytes{1});
    game.project().acceptFilesOnDisk();
    save(game.project());
    EXPECT_THAT(game.project().filesChangedOnDisk(), IsEmpty());
}

TEST(Recovery, ASnapshotBringsBackEditsAndAlsoTheUndoingOfSavedOnes) {
    TestLevel game(Edition::Uw2);
    game.set({12, 12}, cellField::height, 9);
    save(game.project());
    game.editor.undo();
    game.editor.stepLevel(1);
    game.place(ItemId{0x46}, {13, 13});
    const LevelBlocks second = game.level().blocks();
    Bytes file = Snapshot::of(game.project()).toBytes();

    const Snapshot snapshot = Snapshot::fromBytes(file);
    game.editor.setProject(openProject(snapshot.projectPath));
    EXPECT_TRUE(snapshot.fits(game.project()));
    snapshot.restore(game.project());
    EXPECT_EQ(game.get({12, 12}, cellField::height), TestLevel::roomHeight);
    EXPECT_EQ(game.project().level(LevelId{2})->blocks(), second);

    file[file.size() / 2] ^= 1;
    EXPECT_THAT(errorOf([&] { Snapshot::fromBytes(file); }), HasSubstr("damaged"));
}

} // namespace stygian::test
