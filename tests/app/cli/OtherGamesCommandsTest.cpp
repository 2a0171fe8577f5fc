#include "tests/app/cli/Cli.h"
#include "tests/support/OtherGames.h"

#include <QImage>

namespace stygian::test {

TEST_F(CliTest, WolfensteinIsListedCheckedDrawnAndExported) {
    ASSERT_EQ(run({"new", "--game", "wolf3d", "game"}).status, 0);
    const QJsonDocument info = run({"info", "game", "--json"}).json();
    EXPECT_EQ(info["game"], "wolf3d");
    EXPECT_EQ(info["levels"][1]["name"], "The Vault");
    EXPECT_EQ(info["levels"][1]["secrets"], 1);
    EXPECT_EQ(run({"render", "game", "--level", "1", "--region", "16,24,31,14", "--to", "map.png"}).status, 0);
    EXPECT_EQ(QImage(work.filePath("map.png")).size(), QSize(31 * 16, 14 * 16));
    EXPECT_EQ(run({"export", "game", "--to", "out"}).status, 0);
    EXPECT_EQ(filesBelow(work.filePath("out")), filesBelow(work.filePath("game")));
    expectFailure({"export", "game", "--to", "maps.ark"}, "Write to a folder");
    EXPECT_EQ(run({"extract", "game", "--to", "art"}).status, 0);
    EXPECT_GT(filesBelow(work.filePath("art")).size(), 50U);

    const std::string script = "project.level(1).tile(17, 26).thing = 134";
    writeFileAtomically(work.filePath("dog.js"), Bytes(script.begin(), script.end()));
    EXPECT_EQ(run({"run", "dog.js", "game", "--to", "out"}).status, 0);
    const CliRun check = run({"check", "out", "--json"});
    EXPECT_EQ(check.status, 1);
    EXPECT_EQ(check.json()["problems"][0]["y"], 26);

    for (const QString stem : {"MAPHEAD", "GAMEMAPS"}) {
        QFile::copy(work.filePath("out/" + stem + ".WL6"), work.filePath("game/" + stem + ".SOD"));
    }
    expectFailure({"info", "game"}, "--set");
    EXPECT_EQ(run({"check", "game", "--set", "wl6"}).status, 0);
    EXPECT_EQ(run({"check", "game", "--set", "SOD"}).status, 1);
}

TEST_F(CliTest, UltimaSevenIsListedCheckedAndDrawnByRegion) {
    ASSERT_EQ(run({"new", "--game", "ultima7", "game"}).status, 0);
    EXPECT_EQ(run({"info", "game", "--json"}).json()["game"], "ultima7");
    EXPECT_EQ(run({"check", "game"}).status, 0);
    EXPECT_EQ(run({"render", "game", "--level", "1", "--region", "1500,1500,70,60", "--to", "village.png"}).status, 0);
    const QImage village(work.filePath("village.png"));
    EXPECT_EQ(village.size(), QSize(560, 480));
    EXPECT_GT(village.pixelColor(4, 470).green(), village.pixelColor(4, 470).blue());
    expectFailure({"render", "game", "--level", "1", "--region", "3070,0,5,5", "--to", "x.png"}, "within the map");
    EXPECT_EQ(run({"extract", "game", "--to", "art"}).status, 0);
    EXPECT_GT(filesBelow(work.filePath("art")).size(), 40U);
}

} // namespace stygian::test
