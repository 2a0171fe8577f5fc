#include "editor-core/assets/media/Music.h"
#include "editor-core/assets/media/Pictures.h"
#include "tests/app/cli/Cli.h"

namespace stygian::test {

using ExtractCommand = CliTest;

TEST_F(ExtractCommand, WritesEveryKindWithProgressAndWarnsOfDamage) {
    ASSERT_EQ(run({"new", "--game", "uw1", "game"}).status, 0);
    writeFileAtomically(work.filePath("game/SOUND/01.VOC"), Bytes(40));
    const CliRun result = run({"extract", "game/SAVE1", "--to", "out"});
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.out, testing::ContainsRegex("\\[1/[0-9]+\\] Walls\n.*Wrote [0-9]+ assets"));
    EXPECT_THAT(result.error, testing::HasSubstr("01.VOC: it is not a VOC file"));

    EXPECT_EQ(readPng(file("out/textures/w64/209.png")).size(), QSize(64, 64));
    EXPECT_EQ(readPng(file("out/cutscenes/cs000-n01/0011.png")).size(), QSize(320, 200));
    EXPECT_EQ(qAlpha(readPng(file("out/pictures/objects/000.png")).pixel(0, 0)), 0);
    EXPECT_EQ(readWav(file("out/sounds/00.wav")).sampleRate, 11111);
    EXPECT_GT(readMidi(file("out/music/aw01.mid")).events.size(), 30U);
    for (const char* name :
         {"palettes/007.png", "screens/opscr.png", "fonts/font4x5p.png", "critters/cr00/0-000.png",
          "weapons/000/0004.png", "models/027.obj", "models/027.mtl", "text/strings.po", "conversations"}) {
        EXPECT_TRUE(exists(QString("out/") + name)) << name;
    }
    expectFailure({"extract", "game", "--to", "game/out"}, "must lie outside");
    expectFailure({"extract", "game/SAVE1", "--to", "game/DATA/out"}, "must lie outside");
    expectFailure({"extract", "game", "--to", "out/sounds/00.wav"}, "cannot be created");
}

} // namespace stygian::test
