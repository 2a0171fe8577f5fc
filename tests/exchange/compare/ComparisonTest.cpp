#include "editor-core/document/Saving.h"
#include "editor-core/exchange/compare/CompareSources.h"
#include "editor-core/exchange/mods/Mod.h"
#include "tests/scripting/ScriptRig.h"
#include "tests/support/RandomEdits.h"

namespace stygian::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// The level of the test, and a saved base with a chest that holds a sword, and a door with a lever.
class ComparisonTest : public testing::Test, public TestLevel {
protected:
    ComparisonTest() {
        change(R"(level.addObject({ item: 3, inside: level.addObject({ item: 0x15D, x: 12, y: 12 }) });
                  level.addObject({ item: 0x173, x: 10, y: 15 }).linkTo(level.addObject({ item: 0x140, x: 15, y: 15 }));)");
        save(project());
    }

    static QString withNames(const QString& source) {
        return "const level = project.level(1); const find = item => level.objects.find(o => o.item === item);" +
               source;
    }
    QString change(const QString& source) const { return scriptOn(project(), withNames(source)); }
    std::unique_ptr<Project> base() const { return openProject(folder.path()); }

    /// Through its file's text.
    Mod modOf(const QString& name, const QString& source) const {
        const std::unique_ptr<Project> changed = base();
        scriptOn(*changed, withNames(source));
        QStringList notes;
        return parseMod(modText(createMod(*base(), *changed, {name}, notes)), name);
    }

    ModReport apply(const std::vector<Mod>& mods, OnClash onClash = OnClash::KeepProject) const {
        ModReport report;
        edit([&] { report = applyMods(project(), mods, onClash); });
        expectSound(bytes());
        return report;
    }
};

TEST_F(ComparisonTest, SaysInWordsWhatDiffers) {
    EXPECT_THAT(sentencesBetween(*base(), project()), IsEmpty());
    change("project.level(2).tile(14, 20).height = 6; find(0x15D).moveTo(13, 14); find(3).owner = 2;"
           "level.addObject({ item: 0xA0, x: 20, y: 20 });");
    EXPECT_THAT(sentencesBetween(*base(), project()),
                ElementsAre("level 1, chest at 12,12: moved to 13,14",
                            testing::StartsWith("level 1, dagger in the chest at 12,12: "),
                            "level 1, coin at 20,20: added", "level 2, tile 14,20: height 4 to 6"));
}

TEST_F(ComparisonTest, FollowsAnObjectIntoAnotherSlotAndNotASlotToAnotherObject) {
    change("const chest = find(0x15D); chest.duplicate(18, 18); chest.remove(); level.addObject({ item: 0xA0, x: 12, "
           "y: 12 });");
    EXPECT_THAT(sentencesBetween(*base(), project()),
                ElementsAre("level 1, coin at 12,12: added", "level 1, chest at 12,12: moved to 18,18"));
}

TEST_F(ComparisonTest, TakingOverALeverBringsWhatItNeedsAndNothingElse) {
    const Bytes saved = bytes();
    change("find(0x173).remove(); level.tile(20, 20).height = 0;");
    const std::unique_ptr<Project> other = base();
    const std::vector<Difference> differences = compareProjects(project(), *other, Viewpoint::HereAndThere);
    ASSERT_EQ(differences.at(0).sentence(), "level 1, tile 20,20: height 0 here, 4 there");
    ASSERT_EQ(differences.at(1).sentence(), "level 1, switch at 10,15: only there");
    const Bytes before = bytes();
    edit([&] { takeOver(project(), differences, {1}); });
    EXPECT_THAT(sentencesBetween(*other, project()), ElementsAre("level 1, tile 20,20: height 4 to 0"));
    editor.undo();
    EXPECT_EQ(bytes(), before);
}

TEST_F(ComparisonTest, ABackupIsTheStateBeforeItsSave) {
    change("level.tile(20, 20).height = 1");
    save(project());
    const std::vector<CompareSource> backups = backupSources(project());
    ASSERT_EQ(backups.size(), 3);
    EXPECT_THAT(sentencesBetween(*backups.front().open().project, project()),
                ElementsAre("level 1, tile 20,20: height 4 to 1"));
    EXPECT_THAT(sentencesBetween(*savedSource(project()).open().project, project()), IsEmpty());
}

TEST_F(ComparisonTest, ModsMergeWhereTheyTouchDifferentThings) {
    const Mod first = modOf("A", "level.tile(20, 20).height = 1; find(3).quality = 5;"
                                 "level.addObject({ item: 0x173, x: 10, y: 18 }).linkTo(find(0x140));");
    const Mod second =
        modOf("B", "level.tile(20, 20).floorTexture = 2; find(3).moveTo(19, 19);"
                   "level.addObject({ item: 0xA0, inside: level.addObject({ item: 0x80, x: 11, y: 11 }) });");
    EXPECT_THAT(apply({first, second}).conflicts(), IsEmpty());
    EXPECT_EQ(change("const t = level.tile(20, 20); [t.height, t.floorTexture, find(3).quality, find(3).x, "
                     "find(0xA0).holder.item,"
                     "level.tile(10, 18).objects[0].description.includes('door')]"),
              "[1, 2, 5, 19, 128, true]");
    const Bytes once = bytes();
    EXPECT_THAT(apply({second, first}).conflicts(), IsEmpty());
    EXPECT_EQ(bytes(), once);
}

TEST_F(ComparisonTest, EachConflictIsNamed) {
    const Mod first =
        modOf("A", "level.tile(20, 20).height = 1; level.addObject({ item: 0xA0, inside: find(0x15D) });");
    const Mod second =
        modOf("B", "level.tile(20, 20).height = 2; level.tile(21, 20).height = 2; find(0x15D).remove();");
    EXPECT_THAT(apply({first, second}).conflicts(),
                ElementsAre("level 1, tile 20,20, height: “A” and “B” both change this.",
                            "level 1, chest at 12,12: “A” and “B” both change this."));
    EXPECT_EQ(change("[level.tile(20, 20).height, level.tile(21, 20).height, !!find(0xA0)]"), "[1, 2, true]");
    editor.undo();
    apply({first, second}, OnClash::TakeEdit);
    EXPECT_EQ(change("[level.tile(20, 20).height, !!find(0xA0)]"), "[2, false]");
    editor.undo();
    EXPECT_THAT(apply({second, first}).obstacles,
                ElementsAre(testing::Property(&QString::toStdString, HasSubstr("should hold it"))));
}

TEST_F(ComparisonTest, AModChecksItsBase) {
    const Mod mod = modOf("A", "level.tile(20, 20).height = 1");
    change("level.tile(20, 20).height = 9");
    EXPECT_THAT(apply({mod}).clashes,
                ElementsAre("level 1, tile 20,20, height: “A” changes this, but it is not as in the mod's base."));

    const TestLevel other(uw::Edition::Uw2);
    EXPECT_THAT(errorOf([&] { other.edit([&] { applyMods(other.project(), {mod}, OnClash::TakeEdit); }); }),
                HasSubstr("another game"));

    const SampleSave sample;
    const std::unique_ptr<Project> changed = sample.open();
    scriptOn(*changed, "project.level(1).addObject({ item: 3, x: project.start.x, y: project.start.y })");
    QStringList notes;
    EXPECT_EQ(apply({createMod(*sample.project, *changed, {"C"}, notes)}).doubts.size(), 1);
}

TEST_F(ComparisonTest, AFaultyModIsRefusedOrLeavesTheLevelSound) {
    const auto modWith = [](const QString& edit) {
        return parseMod(R"({"format": "stygian-mod", "version": 1, "name": "M", "game": "uw1", "edits": [)"
                        "\n" +
                            edit + "]}",
                        "m");
    };
    EXPECT_THAT(errorOf([&] { modWith(R"({"change": "file", "level": 1})"); }),
                HasSubstr("m:2: a mod cannot change “file”"));
    EXPECT_THAT(errorOf([&] { parseMod(R"({"format": "stygian-mod", "version": 3})", "m"); }),
                HasSubstr("newer version"));
    const Bytes before = bytes();
    for (const char* edit : {R"({"change": "tile", "level": 1, "x": 64, "y": 1, "set": {"height": 1}})",
                             R"({"change": "tile", "level": 1, "x": 1, "y": 1, "set": {"height": "high"}})",
                             R"({"change": "tile", "level": 70, "x": 1, "y": 1, "set": {"height": 1}})",
                             R"({"change": "row", "sheet": "../x", "row": "0", "set": {"text": "x"}})",
                             R"({"add": "object", "level": 1, "object": {"new": 1, "item": 3, "x": 1, "y": 1},
                                 "to": {"x": 99, "y": 1, "turn": 0}, "set": {"item": 3}})"}) {
        EXPECT_EQ(apply({modWith(edit)}).obstacles.size(), 1) << edit;
    }
    EXPECT_EQ(bytes(), before);
}

TEST(Comparison, AnAutomapThatOneSideLacksIsOneDifference) {
    const SampleSave sample;
    EXPECT_THAT(sentencesBetween(*openProject(sample.folder.path()), *sample.project),
                testing::Contains("level 1, automap: added"));
}

TEST(Mods, HoldNeitherUnchangedNorReplacedGameData) {
    const SampleSave sample;
    const std::unique_ptr<Project> changed = sample.open();
    const QString old =
        scriptOn(*changed, "const old = project.strings.get(4, 1); project.strings.set(4, 1, 'Mine');"
                           "project.player.strength = 29; project.inventory.addObject({ item: 3 }); old");
    ASSERT_GT(old.size(), 5);
    QStringList notes;
    const QString text = modText(createMod(*sample.project, *changed, {"Small"}, notes));
    EXPECT_LT(text.size(), 1500);
    EXPECT_FALSE(text.contains(old));
    Transaction transaction(sample.project->history());
    EXPECT_THAT(applyMods(*sample.project, {parseMod(text, "m")}, OnClash::KeepProject).conflicts(), IsEmpty());
    EXPECT_THAT(sentencesBetween(*sample.project, *changed), IsEmpty());
}

TEST(Mods, OfTextsAndConversationsHoldOnlyTheNewWordsAndMerge) {
    const SampleSave sample;
    const QString talk = "const talk = project.sheet('conversations').rows[0];";
    const auto modOf = [&](const QString& source) {
        const std::unique_ptr<Project> changed = sample.open();
        scriptOn(*changed, talk + source +
                               "project.inventory.addObject({ item: 3, inside: project.inventory.objects.find(o => "
                               "o.item >> 4 === 8) })");
        QStringList notes;
        return modText(createMod(*sample.project, *changed, {"M"}, notes));
    };
    const QString book =
        scriptOn(*sample.project, "project.sheet('strings').rows.find(row => row.text.length > 60).row");
    const QString old = scriptOn(*sample.project, QString("project.sheet('strings').row('%1').text").arg(book));
    const QString first = modOf(QString("project.sheet('strings').row('%1').text += ' And more.';").arg(book));
    const QString second = modOf(R"(talk.source = talk.source.replace(/function main\(\) \{/, '$& say "Fresh words";');
                                    project.inventory.addObject({ item: 4 });)");
    EXPECT_TRUE(first.contains(" And more."));
    EXPECT_FALSE(first.contains(old.left(20)));
    EXPECT_TRUE(second.contains("Fresh words"));
    EXPECT_EQ(second.count("\"strings\""), 1);

    const Transaction transaction(sample.project->history());
    const std::vector mods{parseMod(first, "a"), parseMod(second, "b")};
    for (int round = 0; round < 2; ++round) {
        EXPECT_THAT(applyMods(*sample.project, mods, OnClash::KeepProject).conflicts(), IsEmpty());
        EXPECT_EQ(scriptOn(*sample.project, QString("project.sheet('strings').row('%1').text").arg(book)),
                  old + " And more.");
        EXPECT_EQ(scriptOn(*sample.project, talk + "talk.source.includes('Fresh words')"), "true");
    }
}

class RandomModTest : public testing::TestWithParam<uw::Edition> {};
INSTANTIATE_TEST_SUITE_P(Editions, RandomModTest, bothEditions, editionName);

TEST_P(RandomModTest, AModTurnsItsBaseIntoTheChangedProject) {
    for (int seed = 1; seed <= rounds(8); ++seed) {
        const TestLevel game(GetParam());
        RandomEdits edits(game.level(), {11, 11, 4, 4}, seed);
        edits.run(120);
        save(game.project());
        edits.run(seed % 2 == 0 ? 12 : 120);
        scriptOn(game.project(), GetParam() == uw::Edition::Uw2 && seed == 1
                                     ? "project.addLevel(20).copyFrom(project.level(1)); project.removeLevel(2)"
                                     : "project.level(2).tile(3, 3).height = 1");
        const std::unique_ptr<Project> base = openProject(game.folder.path());
        QStringList notes;
        const Mod mod = parseMod(modText(createMod(*base, game.project(), {"Random"}, notes)), "m");
        const Transaction transaction(base->history());
        EXPECT_THAT(applyMods(*base, {mod}, OnClash::KeepProject).conflicts(), IsEmpty()) << "seed " << seed;
        EXPECT_THAT(sentencesBetween(*base, game.project()), IsEmpty()) << "seed " << seed;
        EXPECT_THAT(slotFaults(levelArchiveOf(*base, Packing::KeepUnedited)), IsEmpty()) << "seed " << seed;
    }
}

} // namespace stygian::test
