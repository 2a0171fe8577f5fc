#include "tests/app/cli/Cli.h"
#include "tests/support/Manual.h"
#include "tests/support/Samples.h"

#include <QRegularExpression>

namespace stygian::test {

TEST_F(CliTest, TheSampleOfEachGameIsWrittenListedExportedAndDrawn) {
    for (const QString game : {"uw1", "uw2"}) {
        ASSERT_EQ(run({"new", "--game", game, game}).status, 0);
        const QJsonDocument info = run({"info", game, "--save", "1", "--json"}).json();
        EXPECT_EQ(info["game"].toString(), game);
        EXPECT_EQ(info["levels"].toArray().size(), 3);
        EXPECT_GT(info["levels"][0]["objects"].toInt(), 20);
        EXPECT_EQ(info["player"]["level"].toInt(), 1);

        EXPECT_EQ(run({"export", game, "--to", "out.ArK"}).status, 0);
        EXPECT_EQ(file("out.ArK"), file(game + "/DATA/LEV.ARK"));
        EXPECT_EQ(run({"export", game, "--save", "1", "--to", game + "-copy"}).status, 0);
        EXPECT_EQ(file(game + "-copy/SAVE1/PLAYER.DAT"), file(game + "/SAVE1/PLAYER.DAT"));

        EXPECT_EQ(run({"render", game, "--level", "2", "--to", "map.png", "--tile-size", "5", "--region", "1,2,30,20"})
                      .status,
                  0);
        EXPECT_EQ(QImage(work.filePath("map.png")).size(), QSize(150, 100));
    }
}

TEST_F(CliTest, ItRefusesToWriteIntoItsInput) {
    const TestLevel game;
    const QString path = game.folder.path();
    expectFailure({"export", path, "--to", path + "/new/out.ark"}, "outside the input");
    expectFailure({"export", path, "--to", path}, "outside the input");
    expectFailure({"export", path + "/DATA/LEV.ARK", "--to", path + "/DATA"}, "outside the input");
    expectFailure({"export", path + "/DATA/LEV.ARK", "--to", path + "/DATA/lev.ark"}, "outside the input");
    expectFailure({"render", path, "--level", "1", "--to", path + "/map.png"}, "outside the input");
    expectFailure({"new", "--game", "uw1", path}, "empty folder");
    EXPECT_EQ(QDir(path).entryList(QDir::AllEntries | QDir::NoDotAndDotDot), QStringList{"DATA"});
}

TEST_F(CliTest, WrongUsageSaysWhatIsWrong) {
    const TestLevel game;
    const QString path = game.folder.path();
    expectFailure({}, "subcommand");
    expectFailure({"export", path}, "--to");
    expectFailure({"info", "nowhere"}, "nowhere: there is no such file");
    expectFailure({"info", path, "--save", "3"}, "no savegame in slot 3");
    expectFailure({"new", "--game", "doom", "x"}, "doom");
    expectFailure({"render", path, "--level", "7", "--to", "m.png"}, "no level 7, only 1, 2");
    expectFailure({"render", path, "--level", "1", "--to", "m.png", "--region", "60,0,9,9"}, "within the map");
    expectFailure({"render", path, "--level", "1", "--to", "m.png", "--tile-size", "99999"}, "pixels a side");
    EXPECT_FALSE(exists("m.png") || exists("x"));
    EXPECT_EQ(run({"--help"}).status, 0);
}

TEST_F(CliTest, ASaveFolderByItselfExportsByteForByte) {
    for (const QString game : {"uw1", "uw2"}) {
        const Folder save(sampleSavegame(game));
        save.copyTo(Folder(work.filePath(game + "/SAVE1")));
        ASSERT_EQ(run({"export", game + "/SAVE1", "--to", game + "-copy"}).status, 0);
        for (const QString& name : save.fileNames()) {
            EXPECT_EQ(file(game + "-copy/" + name), save.read(name));
        }
        EXPECT_GT(run({"info", game + "-copy", "--json"}).json()["levels"][0]["openTiles"].toInt(), 100);
    }
}

TEST_F(CliTest, TheRealFilesExportByteForByte) {
    REQUIRE_REAL_DATA();
    for (const QString source : {"uw1-save/SAVE1", "uw2-converted"}) {
        ASSERT_EQ(run({"export", realData(source), "--to", source}).status, 0);
        for (const QString& name : Folder(realData(source)).fileNames()) {
            EXPECT_EQ(file(source + '/' + name), readFile(realData(source + '/' + name)));
        }
        const QJsonValue first = run({"info", realData(source), "--json"}).json()["levels"][0];
        EXPECT_EQ(first["objects"].toInt(), 527);
        EXPECT_EQ(first["openTiles"].toInt(), 2037);
    }
}

TEST_F(CliTest, TheManPageAndTheManualNameEveryCommandAndOption) {
    const QString manPage = sourceText("packaging/stygian-cli.1").remove('\\');
    const QString manual = sourceText("docs/command-line.md");
    const auto wordsIn = [this](const QStringList& command, const char* pattern) {
        QStringList words;
        const QString help = QString::fromStdString(run(command + QStringList("--help")).out);
        for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(help)) {
            words += match.captured(1);
        }
        return words;
    };
    QStringList commands = wordsIn({}, R"(\n  (\w+))");
    for (const QString& ofMod : wordsIn({"mod"}, R"(\n  ([a-z]+))")) {
        commands += "mod " + ofMod;
    }
    EXPECT_GE(commands.size(), 13);
    for (const QString& command : commands) {
        for (const QString& word : wordsIn(command.split(' '), R"(\n  (--[\w-]+))") + QStringList(command)) {
            EXPECT_TRUE(manPage.contains(word) && manual.contains(word)) << word.toStdString();
        }
    }
}

} // namespace stygian::test
