#include "editor-core/io/TextFile.h"
#include "tests/app/cli/Cli.h"
#include "tests/support/Manual.h"

namespace stygian::test {

class ScriptCommandsTest : public CliTest {
protected:
    void SetUp() override { ASSERT_EQ(run({"new", "--game", "uw1", "game"}).status, 0); }

    void edit(const QString& source, const QString& out) const {
        writeFileAtomically(work.filePath("edit.js"), utf8Of(source));
        const CliRun result = run({"run", "edit.js", "game", "--to", out});
        ASSERT_EQ(result.status, 0) << result.error;
    }
};

TEST_F(ScriptCommandsTest, TheManualsCommandsRun) {
    for (const QString page : {"text-form.md", "mods.md"}) {
        const QString commands = examplesIn(page, "sh").join('\n').replace("stygian-cli", "'" STYGIAN_CLI "'");
        ASSERT_FALSE(commands.isEmpty());
        QProcess shell;
        shell.setWorkingDirectory(work.path());
        shell.start("sh", {"-ec", commands});
        ASSERT_TRUE(shell.waitForFinished(-1));
        EXPECT_EQ(shell.exitCode(), 0) << shell.readAllStandardError().toStdString();
    }
    EXPECT_EQ(file("packed/LEV.ARK"), file("sample/SAVE1/LEV.ARK"));
    EXPECT_EQ(file("modded/DATA/LEV.ARK"), file("mine/DATA/LEV.ARK"));
}

TEST_F(ScriptCommandsTest, RunPrintsAndWritesOnlyWhatSucceeded) {
    writeFileAtomically(work.filePath("a.js"),
                        utf8Of("console.log(project.levels.length);\nproject.level(1).tile(1, 1).height = 3;"));
    const CliRun dry = run({"run", "a.js", "game"});
    EXPECT_EQ(dry.out, "3\n");
    EXPECT_THAT(dry.error, testing::HasSubstr("nothing was written"));

    writeFileAtomically(work.filePath("b.js"), utf8Of("project.level(1).tile(1, 1).height = 3;\r\nproject.levle(2);"));
    expectFailure({"run", "b.js", "game", "--to", "out"}, "b.js:2: The project has no property “levle”");
    expectFailure({"run", "none.js", "game", "--to", "out"}, "none.js");
    expectFailure({"run", "a.js", "game", "--to", "game/out"}, "outside");
    writeFileAtomically(work.filePath("c.js"), utf8Of("project.player.strength = 9"));
    expectFailure({"run", "c.js", "game/SAVE1", "--to", "out.ark"}, "PLAYER.DAT");
    EXPECT_FALSE(exists("out") || exists("out.ark") || exists("game/out"));
}

TEST_F(ScriptCommandsTest, RunSaysWhenItLeavesTheWeightStale) {
    ASSERT_TRUE(QFile::remove(work.filePath("game/DATA/COMOBJ.DAT")));
    writeFileAtomically(work.filePath("a.js"), utf8Of("project.inventory.objects[0].remove();"));
    const CliRun result = run({"run", "a.js", "game/SAVE1", "--to", "out"});
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.error, testing::HasSubstr("its weight cannot be worked out"));
}

TEST_F(ScriptCommandsTest, DiffAndModsReportThroughTheirExitStatus) {
    edit("project.level(3).tile(14, 40).height = 4", "a.ark");
    edit("project.level(3).tile(14, 40).height = 6", "b.ark");
    const CliRun difference = run({"diff", "a.ark", "b.ark"});
    EXPECT_EQ(difference.out, "level 3, tile 14,40: height 4 to 6\n");
    EXPECT_EQ(difference.status, 1);
    EXPECT_EQ(run({"diff", "a.ark", "a.ark"}).status, 0);

    ASSERT_EQ(run({"mod", "create", "game", "a.ark", "--to", "a.mod"}).status, 0);
    ASSERT_EQ(run({"mod", "create", "game", "b.ark", "--to", "b.mod", "--name", "Six"}).status, 0);
    expectFailure({"mod", "create", "a.ark", "a.ark", "--to", "c.mod"}, "Nothing differs");
    expectFailure({"mod", "create", "game", "a.ark", "--to", "b.ark"}, "not a mod");
    expectFailure({"mod", "apply", "a.mod", "b.mod", "game", "--to", "c.ark"}, "tile 14,40, height: “a” and “Six”");
    expectFailure({"mod", "apply", "a.mod", "--to", "c.ark"}, "one or more mod files");
    EXPECT_FALSE(exists("c.ark"));
    EXPECT_EQ(run({"mod", "apply", "a.mod", "b.mod", "game", "--to", "c.ark", "--force"}).status, 0);
    EXPECT_EQ(file("c.ark"), file("b.ark"));
}

} // namespace stygian::test
