#include "editor-core/games/underworld/features/install/Export.h"
#include "tests/games/underworld/features/savegame/SaveRig.h"

#include <QFile>

namespace stygian::test {

using namespace uw;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST_P(SavegameTest, Uw2WarnsOfMoreNotesThanItCanSave) {
    const auto writeNotes = [&](std::size_t count) {
        const Bytes notes = writeMapNotes(std::vector(count, MapNote{"HERE", {9, 9}}));
        edit([&] { project->level(LevelId{1})->notesBlock().assign(notes); });
    };
    writeNotes(44);
    EXPECT_THAT(rules(), IsEmpty());
    writeNotes(45);
    EXPECT_EQ(rules(), isUw1() ? std::vector<std::string>() : std::vector<std::string>{"too-many-notes"});
    EXPECT_EQ(project->warnings().size(), isUw1() ? 0 : 1);
    save(*project);
    reopen();
    EXPECT_THAT(rules(), IsEmpty());
    writeNotes(46);
    EXPECT_EQ(rules().size(), isUw1() ? 0 : 1);
}

TEST_P(SavegameTest, AWeightThatWasEnteredGoesStaleWithTheNextChange) {
    QFile::remove(home.pathOf("DATA/COMOBJ.DAT"));
    edit([&] { addStowed(inventory(), sword); });
    set("weight", get("weight") + 20);
    EXPECT_THAT(project->warnings(), IsEmpty());
    edit([&] { addStowed(inventory(), sword); });
    EXPECT_THAT(rules(), ElementsAre("weight-unknown"));
    EXPECT_THAT(project->warnings().join('\n').toStdString(), HasSubstr("COMOBJ.DAT"));
    undo();
    EXPECT_THAT(rules(), IsEmpty());
}

TEST(NewGameExport, KeepsTheCastleMapAndTheScrapsOfUw2) {
    SaveRig game(Edition::Uw2);
    const Bytes notes = writeMapNotes({{"THRONE", {90, 90}}});
    const std::map<int, Bytes> shipped{
        {160, Bytes(4096, 1)}, {160 + 73, Bytes(4096, 2)}, {160 + 78, Bytes(4096, 3)}, {240, notes}, {240 + 73, notes}};
    Archive newGame(Edition::Uw2, game.home.read("DATA/LEV.ARK"));
    for (const auto& [index, block] : shipped) {
        newGame.replace(static_cast<BlockIndex>(index), block);
    }
    writeFileAtomically(game.home.pathOf("DATA/LEV.ARK"), newGame.bytes());
    game.edit([&] { game.project->level(LevelId{2})->automapBlock().assign(Bytes(4096, 9)); });

    for (const QString& target : {game.root.filePath("new.ark"), game.home.pathOf("DATA/LEV.ARK")}) {
        exportLevels(*game.project, target, Exploration::Clear);
        const Archive written(Edition::Uw2, readFile(target));
        std::map<int, Bytes> maps;
        for (int index = 160; index < 320; ++index) {
            if (Bytes block = written.read(static_cast<BlockIndex>(index), 0xFFFF); !block.empty()) {
                maps[index] = std::move(block);
            }
        }
        EXPECT_TRUE(maps == shipped);
        EXPECT_TRUE(written.hasTrueRooms());
        EXPECT_EQ(LevelArchive(readFile(target)).read(1).level, game.project->level(LevelId{1})->blocks().level);
    }
}

TEST_P(SavegameTest, ADemandTakesThreeTextsInUw2AndAStoredOneWithTwoStillOpens) {
    const Sheet& sheet = *project->sheet("conversations");
    const RowField& source = *findField(sheet.fields, "source");
    const RowId row = sheet.rows().front();
    const QString two = R"(function main() { do_demand("Take it.", "Never."); })";
    const auto enter = [&](const QString& text) { return errorOf([&] { edit([&] { source.assign(row, text); }); }); };
    EXPECT_THAT(enter(two), HasSubstr(isUw1() ? "nothing was thrown" : "do_demand(nothing, yields, refuses)"));
    EXPECT_THAT(enter(R"(function main() { do_demand("What?", "Take it.", "Never."); })"),
                HasSubstr("nothing was thrown"));
    EXPECT_THAT(rules(), IsEmpty());

    edit([&] { source.restore(row, two); });
    EXPECT_THAT(source.get(row).text().toStdString(), HasSubstr(R"(do_demand("Take it.", "Never."))"));
    EXPECT_EQ(std::ranges::count(rules(), "conversation-arguments"), isUw1() ? 0 : 1);
}

} // namespace stygian::test
