#include "editor-core/games/Games.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/features/install/PlayCopy.h"
#include "editor-core/games/underworld/model/PlayerMoves.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/launch/DosBox.h"
#include "editor-core/launch/PlaySession.h"
#include "editor-core/launch/Runners.h"
#include "tests/support/Layouts.h"
#include "tests/support/Samples.h"
#include "tests/support/TestLevel.h"

#include <QDir>

namespace stygian::test {

using namespace uw;
using testing::HasSubstr;

namespace {

/// A DOS program that copies the file at `path` to SEEN. DOS runs it as a .COM file whatever its name.
Bytes programThatCopies(const std::string& path) {
    Bytes code{0xBA, 0x3B, 0x01, 0xB8, 0x00, 0x3D, 0xCD, 0x21, 0x72, 0x27, 0x89, 0xC6, // Open the file, or end.
               0xBA, 0x36, 0x01, 0x31, 0xC9, 0xB4, 0x3C, 0xCD, 0x21, 0x89, 0xC7,       // Create SEEN.
               0x89, 0xF3, 0xBA, 0x00, 0x10, 0xB9, 0x00, 0x40, 0xB4, 0x3F, 0xCD, 0x21, // Read a block,
               0x89, 0xC1, 0xE3, 0x0A,                                                 // until there is none,
               0x89, 0xFB, 0xB4, 0x40, 0xCD, 0x21, 0xEB, 0xE8, 0x90, 0x90,             // and write it.
               0xB8, 0x00, 0x4C, 0xCD, 0x21, 'S',  'E',  'E',  'N',  0};               // End.
    code.insert(code.end(), path.begin(), path.end());
    code.push_back(0);
    return code;
}

} // namespace

class PlayTest : public testing::TestWithParam<Edition> {
protected:
    PlayTest() { Folder(sampleSavegame(gameIdOf(GetParam()))).parent().copyTo(home); }

    void installProgram(const Bytes& code) const {
        writeFileAtomically(home.pathOf(GetParam() == Edition::Uw1 ? "uw.exe" : "uw2.exe"), code);
    }

    QTemporaryDir root;
    const Folder home{root.filePath("my \"game\" & 地下")};
    const Folder copy{root.filePath("copy")};
};
INSTANTIATE_TEST_SUITE_P(, PlayTest, bothEditions, editionName);

TEST_P(PlayTest, RealDosBoxSeesTheUnsavedEditsWhereTheGameLooks) {
    const auto dosBox = findRunner(Runner::DosBox, {}, {});
    if (!dosBox) {
        GTEST_SKIP() << "Skipped: DOSBox is not installed.";
    }
    qputenv("SDL_VIDEODRIVER", "dummy");
    qputenv("SDL_AUDIODRIVER", "dummy");
    // The copy's own path is as awkward as the game's.
    const QByteArray temporary = qgetenv("TMPDIR");
    QDir().mkpath(root.filePath("temp \"x\" 地下"));
    qputenv("TMPDIR", root.filePath("temp \"x\" 地下").toLocal8Bit());
    for (const std::string folder : {"DATA", "SAVE1"}) {
        installProgram(programThatCopies(folder + "\\LEV.ARK"));
        const auto before = filesBelow(home, {});
        const auto project = openUnderworld(home.pathOf(QString::fromStdString(folder)));
        Transaction transaction(project->history());
        project->level(LevelId{1})->tiles().set({1, 1}, tileBits::height, 13);

        PlaySession session;
        session.start(Runner::DosBox, *dosBox, makePlayCopy(*project, session.drive(), std::nullopt));
        ASSERT_TRUE(session.waitUntilEnded(60'000));
        EXPECT_EQ(session.drive().read("SEEN"), project->levelArchive(Packing::KeepUnedited));
        EXPECT_TRUE(filesBelow(home, {}) == before);
    }
    qputenv("TMPDIR", temporary);
}

TEST_P(PlayTest, PlayFromHerePutsTheCopysPlayerOnTheTile) {
    installProgram({0xC3});
    const auto project = openUnderworld(home.path());
    EXPECT_THAT(errorOf([&] {
                    makePlayCopy(*project, copy, PlayerPlace{LevelId{1}, {{1.5, 1.5, 0}}});
                }),
                HasSubstr("cannot stand on tile 1,1"));

    const Launch made = makePlayCopy(*project, copy, PlayerPlace{LevelId{2}, {{32.1F, 46.9F, 0}, 90}});
    EXPECT_THAT(made.instruction.toStdString(), HasSubstr("slot 1"));
    const PlayerPlace player = openUnderworld(copy.pathOf("SAVE1"))->player().value();
    EXPECT_EQ(player.level, LevelId{2});
    EXPECT_EQ(player.pose, (Pose{{32.5, 46.5, project->level(LevelId{2})->floorHeightAt({32.5, 46.5})}, 90}));
}

TEST_P(PlayTest, WhatIsMissingIsNamed) {
    EXPECT_THAT(errorOf([&] { playableInstall(*openUnderworld(home.path())); }),
                HasSubstr(".EXE, is not with these levels"));
    installProgram({0xC3});
    QDir(home.pathOf("SAVE1")).removeRecursively();
    EXPECT_THAT(errorOf([&] { makePlayCopy(*openUnderworld(home.path()), copy, PlayerPlace{}); }),
                HasSubstr("needs a character"));
}

TEST(Play, AShopsGameIsTakenOutOfItsImageWithItsSettings) {
    const QTemporaryDir root;
    writeShopInstall(Folder(root.filePath("shop")), "game.gog");
    const Folder copy(root.filePath("copy"));
    EXPECT_EQ(makePlayCopy(*openUnderworld(root.filePath("shop/UNDEROM1/SAVE2")), copy, std::nullopt).program,
              "UW.EXE");
    EXPECT_TRUE(copy.hasFile("UW.EXE") && copy.hasFile("DATA/UW.CFG") && copy.hasFile("DATA/PALS.DAT") &&
                copy.hasFile("SAVE1/PLAYER.DAT"));
}

TEST(Play, ThePlayerLeavesLevelSevenWithTheManaThatItTook) {
    Bytes player(0x138);
    player[0x38] = 5;
    player[0x39] = 9;
    movePlayer(Edition::Uw1, player, LevelId{7}, {{3, 3, 0}});
    EXPECT_EQ(std::tuple(player[0x38], player[0x39], player[0xB1]), std::tuple(0, 0, 9));
    movePlayer(Edition::Uw1, player, LevelId{1}, {{3, 3, 0}});
    EXPECT_EQ(player[0x39], 9);
}

class DosBoxTest : public testing::Test {
protected:
    void SetUp() override {
        if (dosBox.isEmpty()) {
            GTEST_SKIP() << "Skipped: DOSBox is not installed.";
        }
        qputenv("SDL_VIDEODRIVER", "dummy");
        qputenv("SDL_AUDIODRIVER", "dummy");
    }

    static Bytes programThatSays(const std::string& text, std::uint8_t exitCode) {
        const auto length = static_cast<std::uint8_t>(text.size());
        Bytes code{0xBA, 0x12,     0x01, 0xB9, length, 0x00, 0xBB,
                   0x02, 0x00,     0xB4, 0x40, 0xCD,   0x21, // To standard error.
                   0xB8, exitCode, 0x4C, 0xCD, 0x21};
        code.insert(code.end(), text.begin(), text.end());
        return code;
    }

    QString failureOf(const Bytes& program) const {
        PlaySession session;
        writeFileAtomically(session.drive().pathOf("UW.EXE"), program);
        QString failure = "(not ended)";
        QObject::connect(&session, &PlaySession::ended, [&](const QString& said) { failure = said; });
        session.start(Runner::DosBox, dosBox, {"UW.EXE"});
        session.waitUntilEnded(60'000);
        return failure;
    }

    const QString dosBox = findRunner(Runner::DosBox, {}, {}).value_or(QString());
};

TEST_F(DosBoxTest, AFatalMessageOutlivesTheWindow) {
    EXPECT_EQ(failureOf(programThatSays("Too many doors\r\non level!", 1)), "Too many doors\non level!");
    EXPECT_EQ(failureOf(programThatSays("Error code D004", 0)), "Error code D004");
    EXPECT_EQ(failureOf(programThatSays("Thank you for playing", 0)), "");
}

TEST_F(DosBoxTest, TheCopyRunsThoughAnEarlierAutoexecMountedTheRealGame) {
    const QTemporaryDir root;
    const Folder drive(root.filePath("game"));
    writeFileAtomically(drive.pathOf("UW.EXE"), programThatSays("the copy", 1));
    writeFileAtomically(root.filePath("real/UW.EXE"), programThatSays("the real one", 1));
    // Every DOSBox joins the autoexec of several files, as Staging does with the user's own.
    writeFileAtomically(root.filePath("own.conf"), utf8Of("[autoexec]\nmount c real\nc:\n"));
    QProcess process;
    process.setWorkingDirectory(root.path());
    process.start(dosBox, QStringList{"-conf", "own.conf"} + prepareDosBox(drive, {"UW.EXE"}));
    ASSERT_TRUE(process.waitForFinished(60'000));
    EXPECT_EQ(fatalMessageIn(drive).value_or(QString()), "the copy");
}

} // namespace stygian::test
