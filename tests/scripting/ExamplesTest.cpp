#include "editor-core/exchange/compare/NewErrors.h"
#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/games/underworld/model/Items.h"
#include "editor-core/io/TextFile.h"
#include "tests/scripting/ScriptRig.h"

#include <QRegularExpression>

namespace stygian::test {

class ExamplesTest : public testing::TestWithParam<const char*> {
protected:
    QString runExample(const QString& name) const {
        const std::vector<ExampleScript> all = exampleScripts();
        const auto example = std::ranges::find(all, name, [](const ExampleScript& each) { return each.script.path; });
        QString output = scriptOn(project, example->script.source);
        EXPECT_THAT(errorSignatures(project), testing::IsEmpty());
        return output;
    }

    SampleSave sample{GetParam()};
    Project& project = *sample.project;
};
INSTANTIATE_TEST_SUITE_P(Samples, ExamplesTest, testing::Values("uw1", "uw2"));

TEST_P(ExamplesTest, EveryScriptInTheManualRuns) {
    int count = 0;
    for (const QString& page : manualPages()) {
        for (const QString& source : examplesIn(page, "js")) {
            EXPECT_EQ(errorOf([&] { scriptOn(project, source); }), "(nothing was thrown)") << source.toStdString();
            EXPECT_THAT(errorSignatures(project), testing::IsEmpty()) << source.toStdString();
            project.history().stack().setIndex(0);
            ++count;
        }
    }
    EXPECT_GE(count, 3);
}

TEST_P(ExamplesTest, TheMazeJoinsAllItsRoomsWithoutALoop) {
    const QRegularExpressionMatch said =
        QRegularExpression(R"((\d+) by (\d+) tiles at (\d+),(\d+))").match(runExample("maze.js"));
    ASSERT_TRUE(said.hasMatch());
    const int rooms = (said.captured(1).toInt() + 1) / 2 * ((said.captured(2).toInt() + 1) / 2);
    EXPECT_GT(rooms, 20);
    EXPECT_EQ(
        scriptOn(project,
                 QString("project.level(1).flood({ x: %1, y: %2 }).length").arg(said.captured(3), said.captured(4))),
        QString::number(2 * rooms - 1));
}

TEST_P(ExamplesTest, TheShuffleMovesLootAndLosesNone) {
    const QString items = "project.levels.map(level => level.objects.map(o => o.item).sort().join()).join()";
    const QString before = scriptOn(project, items);
    runExample("shuffle-loot.js");
    EXPECT_EQ(scriptOn(project, items), before);
    EXPECT_THAT(sentencesBetween(*sample.open(), project), testing::Contains(testing::HasSubstr("moved to")));
}

TEST_P(ExamplesTest, TheKeyReportNamesKeysAndTheirDoors) {
    EXPECT_THAT(runExample("keys.js").toStdString(),
                testing::ContainsRegex("Key [0-9]+: .* on level 1\n    opens the "));
    EXPECT_FALSE(project.isModified());
}

TEST_P(ExamplesTest, TheDeclarationsHoldEveryMemberAndField) {
    // One of every item, with every action of the trap that has several forms.
    const QString listing = R"(
        const names = new Set();
        const level = project.level(2);
        const note = object => object.fields.forEach(field => names.add(field.id));
        note(level.tile(1, 1));
        level.carve({ x: 50, y: 50, width: 3, height: 3 });
        for (const { item } of project.items.filter(each => each.item >= 0x100 || each.item % 8 === 0)) {
            const object = level.addObject({ item, x: 51, y: 51 });
            note(object);
            for (const choice of "action" in object ? object.fields.find(f => f.id === "action").choices : []) {
                object.action = choice.value;
                note(object);
            }
            object.remove();
        }
        Array.from(names).join(" "))";
    QStringList names = scriptOn(project, listing).split(' ');
    EXPECT_GT(names.size(), 80);
    QStringList declared;
    for (const QString& entry : scriptCompletions()) {
        declared += entry.section('(', 0, 0).section('.', 1);
    }
    for (const QString& name : names) {
        EXPECT_TRUE(declared.contains(name)) << name.toStdString();
    }

    const std::map<QString, QString> instances{{"Project", "project"},
                                               {"Level", "selection.level"},
                                               {"Tile", "project.start"},
                                               {"GameObject", "selection.level.objects[0]"},
                                               {"Sheet", "project.sheet('player')"},
                                               {"Row", "project.player"},
                                               {"Player", "project.player"},
                                               {"Inventory", "project.inventory"},
                                               {"Strings", "project.strings"}};
    for (const auto& [name, instance] : instances) {
        const QString body = scriptDeclarations().section("\ninterface " + name + ' ', 1).section("\n}", 0, 0);
        ASSERT_FALSE(body.isEmpty());
        for (const auto& member : QRegularExpression(R"(\n    (?:readonly )?(\w+)[(:])").globalMatch(body)) {
            EXPECT_EQ(scriptOn(project, QString("'%1' in %2").arg(member.captured(1), instance)), "true")
                << member.captured(1).toStdString();
        }
    }
}

TEST(Examples, TheModInTheManualApplies) {
    const TestLevel game;
    game.edit([&] {
        applyMods(game.project(), {parseMod(examplesIn("mods.md", "json").value(0), "a")}, OnClash::KeepProject);
    });
    EXPECT_EQ(game.get({14, 40}, cellField::height), 6);
}

} // namespace stygian::test
