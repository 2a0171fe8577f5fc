#include "editor-core/document/Saving.h"
#include "editor-core/games/Games.h"
#include "tests/scripting/ScriptRig.h"
#include "tests/support/Samples.h"

#include <QDir>

namespace stygian::test {

class PatchNamesTest : public testing::Test {
protected:
    PatchNamesTest() { copySample("ultima7", game.path()); }

    /// With an edit to the map, to the objects and to a table of the art.
    std::unique_ptr<Project> edited() const {
        auto project = openProject(game.path());
        scriptOn(*project, R"(
            project.level(1).tile(1400, 1400).ground = 33;
            project.level(1).addObject({ item: 150, x: 1401, y: 1400 });
            project.sheet("shapes").row(150).weight = 7)");
        return project;
    }

    QTemporaryDir root;
    const Folder game{root.filePath("game")};
    const QStringList upperNames{"U7CHUNKS", "U7IFIX41", "U7MAP", "WGTVOL.DAT"};
};

TEST_F(PatchNamesTest, NewFilesTakeTheCaseOfAnUpperCaseFolder) {
    QDir().mkpath(game.path() + "/PATCH");
    save(*edited());
    EXPECT_EQ(game.folder("PATCH").fileNames(), upperNames);

    const auto again = openProject(game.path());
    EXPECT_THAT(again->warnings(), testing::IsEmpty());
    EXPECT_EQ(scriptOn(*again, "project.level(1).tile(1400, 1400).ground"), "33");
    exportProject(*again, root.filePath("out"), Packing::KeepUnedited);
    EXPECT_EQ(QDir(root.filePath("out/PATCH")).entryList(QDir::Files), upperNames);
}

TEST_F(PatchNamesTest, TheFolderThatIsWrittenToDecides) {
    const auto project = edited();
    QDir().mkpath(root.filePath("out/PATCH"));
    exportProject(*project, root.filePath("out"), Packing::KeepUnedited);
    EXPECT_EQ(QDir(root.filePath("out/PATCH")).entryList(QDir::Files), upperNames);
    save(*project);
    EXPECT_EQ(game.folder("patch").fileNames().join(' '), upperNames.join(' ').toLower());
}

TEST_F(PatchNamesTest, AFileThatExultWouldMissIsReported) {
    writeFileAtomically(game.path() + "/PATCH/u7map", game.read("static/u7map"));
    EXPECT_THAT(openProject(game.path())->warnings().join('\n').toStdString(),
                testing::HasSubstr("Rename it to U7MAP"));
}

} // namespace stygian::test
