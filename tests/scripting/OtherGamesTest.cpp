#include "tests/support/OtherGames.h"

#include "editor-core/document/Saving.h"
#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/TextFile.h"
#include "tests/scripting/ScriptRig.h"

namespace stygian::test {
namespace {

struct GameEdit {
    const char* game;
    /// It prints `printed`.
    const char* script;
    const char* printed;
    const char* sentence;
    const char* inMod;
};

void PrintTo(const GameEdit& edit, std::ostream* out) {
    *out << edit.game;
}

class EditsOfOtherGames : public testing::TestWithParam<GameEdit> {
public:
    GameRig rig{GetParam().game};
    std::unique_ptr<Project> base = openProject(rig.folder.path());
    QString printed = scriptOn(rig.project(), GetParam().script);
    QTemporaryDir work;
};

TEST_P(EditsOfOtherGames, AreMadeAndToldInTheGamesOwnNumbers) {
    EXPECT_EQ(printed, GetParam().printed);
    EXPECT_THAT(sentencesBetween(*base, rig.project()), testing::Contains(testing::HasSubstr(GetParam().sentence)));
    EXPECT_THAT(errorOf([&] { scriptOn(rig.project(), "project.level(1).tile(3, -1)"); }),
                testing::HasSubstr("Tile 3,-1 is outside the map, which runs from 0,0"));
}

TEST_P(EditsOfOtherGames, TravelInAMod) {
    QStringList notes;
    const QString text = modText(createMod(*base, rig.project(), {"Test"}, notes));
    EXPECT_THAT(text.toStdString(), testing::HasSubstr(GetParam().inMod));
    Transaction transaction(base->history());
    EXPECT_EQ(applyMods(*base, {parseMod(text, "test.stygianmod")}, OnClash::TakeEdit).conflicts(), QStringList());
    transaction.commit();
    EXPECT_EQ(notes, QStringList());
    EXPECT_EQ(contentOf(*base), contentOf(rig.project()));
}

TEST_P(EditsOfOtherGames, TravelInTheTextForm) {
    unpack(*base, work.path());
    EXPECT_EQ(contentOf(*pack(games(), work.path()).result.project), contentOf(*base));
    // The new text over the old kept files is what editing the text by hand gives.
    for (const FileContent& file : textFormOf(rig.project())) {
        if (!file.path.startsWith("kept/") && file.path != "stygian.json") {
            writeFileAtomically(work.filePath(file.path), file.bytes);
        }
    }
    EXPECT_EQ(contentOf(*pack(games(), work.path()).result.project), contentOf(rig.project()));
}

TEST_P(EditsOfOtherGames, HaveAnExampleInTheManualThatRuns) {
    QStringList examples;
    for (const QString& page : manualPages()) {
        examples += examplesIn(page, QString("js ") + GetParam().game);
    }
    ASSERT_EQ(examples.size(), 1);
    EXPECT_NE(scriptOn(*base, examples.front()), QString());
    EXPECT_TRUE(base->isModified());
}

INSTANTIATE_TEST_SUITE_P(Both, EditsOfOtherGames,
                         testing::Values(GameEdit{"wolf3d",
                                                  R"(const level = project.level(1);
                                level.tile(5, 2).wall = "wood";
                                level.carve({ x: 8, y: 3, width: 3, height: 2 }, { wall: 8 });
                                const guard = level.addObject({ item: "guard", x: 9, y: 3, difficulty: "hard" });
                                guard.moveTo(10, 4);
                                level.paste(level.copy({ x: 8, y: 3, width: 3, height: 2 }), 40, 50);
                                level.sheet("map").rows[0].name = "Renamed";
                                project.addLevel(5);
                                console.log(guard.y, level.tile(42, 51).thing, level.tiles({ x: 1, y: 1, width: 1, height: 2 })[0].y, level.totals(2).kills))",
                                                  "4 180 1 7", "tile 5,2", R"("x": 5, "y": 2)"},
                                         GameEdit{"ultima7",
                                                  R"(const level = project.level(1);
                                level.tile(5, 2).shape = 1;
                                level.tile(40, 2).chunk = 3;
                                const rock = level.addObject({ item: 161, x: 9, y: 3, lift: 4 });
                                level.objects.find(o => o.item === 165).moveTo(1540, 1530);
                                level.objects.find(o => o.item === 155).remove();
                                console.log(rock.y, rock.lift, level.tile(5, 2).chunkUses, level.tile(9, 3).objects.length))",
                                                  "3 4 1 1", "rock at 9,3", R"("x": 9, "y": 3)"}));

} // namespace
} // namespace stygian::test
