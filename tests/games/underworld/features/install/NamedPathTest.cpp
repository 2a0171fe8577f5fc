#include "editor-core/document/SaveScope.h"
#include "editor-core/document/Saving.h"
#include "editor-core/games/EarlyOpening.h"
#include "editor-core/games/Games.h"
#include "tests/support/Layouts.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

#include <QDir>

namespace stygian::test {

class NamedPathTest : public testing::Test {
protected:
    /// What the window opens without a question, which must be what the command line opens.
    QString opened(const QString& name) const {
        const auto inWindow = openEarly(games.pathOf(name));
        if (!inWindow) {
            return "(asks)";
        }
        const auto levelFileOf = [this](const Project& project) {
            return QDir(games.path()).relativeFilePath(project.root().pathOf(project.files().front().name));
        };
        EXPECT_EQ(levelFileOf(*inWindow), levelFileOf(*openProject(games.pathOf(name))));
        return inWindow->gameId() + ' ' + QDir(games.path()).relativeFilePath(inWindow->path());
    }

    QTemporaryDir root;
    const Folder games{root.filePath("games")};
    const Folder save{sampleSavegame("uw1")};
};

TEST_F(NamedPathTest, AnotherGameWinsOverAnUnderworldThatItLiesInOrBeside) {
    const std::vector<std::function<void()>> surroundings{[&] { save.copyTo(games.folder("SAVE1")); },
                                                          [&] { save.parent().copyTo(games); },
                                                          [&] { writeShopInstall(games, "game.gog"); }};
    for (const auto& surround : surroundings) {
        QDir(games.path()).removeRecursively();
        copySample("wolf3d", games.pathOf("wolf"));
        copySample("ultima7", games.pathOf("u7"));
        copySample("uw2", games.pathOf("two"));
        surround();
        for (const char* name : {"wolf", "wolf/GAMEMAPS.WL6", "wolf/VSWAP.WL6"}) {
            EXPECT_EQ(opened(name), "wolf3d wolf") << name;
        }
        for (const char* name : {"u7", "u7/static", "u7/static/u7map"}) {
            EXPECT_EQ(opened(name), "ultima7 u7") << name;
        }
        EXPECT_EQ(opened("two"), "uw2 two");
        EXPECT_EQ(opened("two/DATA"), "uw2 two");
        EXPECT_EQ(opened("two/SAVE1"), "uw2 two/SAVE1");
    }
}

TEST_F(NamedPathTest, AFoldersOwnMapsWinOverAGameBelowIt) {
    copySample("wolf3d", games.path());
    save.parent().copyTo(games.folder("UW"));
    EXPECT_EQ(opened(""), "wolf3d .");
    EXPECT_EQ(openProject(games.path(), {.saveSlot = 1})->gameId(), "uw1");
}

TEST_F(NamedPathTest, ACopyOfASavegameWinsOverTheInstallsOwn) {
    writeShopInstall(games, "game.gog");
    save.copyTo(games.folder("kept/SAVE2"));
    save.copyTo(games.folder("cloud_saves/UNDEROM1/SAVE2"));
    writeFileAtomically(games.pathOf("cloud_saves/UNDEROM1/SAVE2/LEV.BAK"), save.read("LEV.ARK"));
    for (const QString name : {"kept/SAVE2", "UNDEROM1/SAVE2", "cloud_saves/UNDEROM1/SAVE2/LEV.BAK"}) {
        EXPECT_EQ(opened(name), "uw1 " + name);
    }
    EXPECT_EQ(stygian::offersAround(games.pathOf("kept")).at(0).path, games.pathOf("kept/SAVE2"));
}

TEST_F(NamedPathTest, WhatOnlyLiesNearIsOfferedAndNotOpened) {
    save.copyTo(games.folder("SAVE1"));
    QDir().mkpath(games.pathOf("SAVE3"));
    EXPECT_EQ(opened("SAVE3"), "(asks)");
    EXPECT_EQ(stygian::offersAround(games.pathOf("SAVE3")).size(), 1);
    save.parent().copyTo(games);
    EXPECT_EQ(opened("SAVE3"), "(asks)");
}

TEST_F(NamedPathTest, SaveKnowsWhichFilesItWritesAndWhichLieOutside) {
    save.parent().copyTo(games);
    const auto project = openProject(games.pathOf("SAVE1"));
    const auto change = [&](const char* name) {
        Transaction transaction(project->history());
        project->sideFile(games.pathOf(name)).buffer().assign(Bytes{1});
        transaction.commit();
    };
    change("SAVE1/DESC");
    change("DATA/CMB.DAT");
    EXPECT_EQ(QDir::fromNativeSeparators(namesOfFiles(SaveScope::of(*project).paths)), "SAVE1/DESC, DATA/CMB.DAT");
    EXPECT_EQ(SaveScope::of(*project).outside, QStringList{games.pathOf("DATA/CMB.DAT")});
    project->history().stack().undo();
    EXPECT_THAT(SaveScope::of(*project).outside, testing::IsEmpty());
}

TEST_F(NamedPathTest, SaveAsReplacesOnlyALevelFile) {
    save.copyTo(games);
    const auto project = openProject(games.pathOf("LEV.ARK"));
    EXPECT_THAT(errorOf([&] { saveAs(*project, games.pathOf("PLAYER.DAT")); }), testing::HasSubstr("not a level file"));
    writeFileAtomically(games.pathOf("LEV.BAK"), save.parent().read("DATA/LEV.ARK"));
    saveAs(*project, games.pathOf("LEV.BAK"));
    EXPECT_EQ(games.read("LEV.BAK"), save.read("LEV.ARK"));
}

} // namespace stygian::test
