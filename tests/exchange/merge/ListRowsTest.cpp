#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/TextFile.h"
#include "tests/exchange/merge/MergeRig.h"

#include <random>

namespace stygian::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class ListRowsTest : public MergeTest {
protected:
    QString notes() const { return change("notes.rows.map(row => row.text).join()"); }
    std::vector<std::string> changesBy(const QString& source) const {
        return sentencesBetween(project(), *variant(source));
    }
};

TEST_F(ListRowsTest, DeletingANoteIsOneDifference) {
    EXPECT_THAT(changesBy("notes.row(0).remove()"), ElementsAre("level 1, map notes, 0: removed"));
    EXPECT_THAT(changesBy("notes.row(2).text = 'THIRD'; notes.row(0).remove()"),
                ElementsAre(HasSubstr("0: removed"), HasSubstr("2: note “THREE” to “THIRD”")));
}

TEST_F(ListRowsTest, ModsThatAddDeleteAndChangeNotesMerge) {
    const Mod first = modOf("A", "notes.row(2).x = 7; notes.row(0).remove(); note('ANN')");
    const Mod second = modOf("B", "notes.row(2).text = 'THIRD'; notes.row(1).remove(); note('BOB')");
    for (const std::vector<Mod>& mods : {std::vector{first, second}, {second, first}}) {
        EXPECT_THAT(apply(mods).conflicts(), IsEmpty());
        EXPECT_THAT(notes().split(','), testing::UnorderedElementsAre("THIRD", "ANN", "BOB"));
        EXPECT_EQ(change("notes.row(0).x"), "7");
        editor.undo();
    }
    apply({first});
    EXPECT_THAT(apply({first}).conflicts(), IsEmpty());
    EXPECT_EQ(notes(), "TWO,THREE,ANN");
}

TEST_F(ListRowsTest, ANoteThatOneModChangesAndAnotherDeletesIsAConflict) {
    const Mod changes = modOf("A", "notes.row(1).text = 'SECOND'");
    const Mod deletes = modOf("B", "notes.row(1).remove()");
    EXPECT_EQ(apply({changes, deletes}).clashes.size(), 1);
    EXPECT_EQ(notes(), "ONE,SECOND,THREE");
    editor.undo();
    EXPECT_EQ(apply({deletes, changes}).obstacles.size(), 1);
    EXPECT_EQ(notes(), "ONE,THREE");
}

TEST_F(ListRowsTest, ModsOfVersion1ThatAddUnderTheSameNumberMerge) {
    const QString text = R"({"format": "stygian-mod", "version": 1, "name": "%1", "game": "uw1", "edits": [
        {"add": "row", "level": 1, "sheet": "mapNotes", "row": "3", "set": {"text": "%1", "x": 1, "y": 2}}]})";
    EXPECT_THAT(apply({parseMod(text.arg("ANN"), "a"), parseMod(text.arg("BOB"), "b")}).conflicts(), IsEmpty());
    EXPECT_EQ(notes(), "ONE,TWO,THREE,BOB,ANN");
}

TEST_F(ListRowsTest, AModTurnsAnyListIntoAnyOther) {
    std::mt19937 random(1);
    const auto anyList = [&] {
        QString source = "while (notes.rows.length) notes.row(0).remove();";
        for (auto count = random() % 7; count > 0; --count) {
            source +=
                QString("Object.assign(notes.add(), { text: 'N%1', x: %2 });").arg(random() % 3).arg(random() % 2);
        }
        return source;
    };
    for (int round = 0; round < 20; ++round) {
        const QString before = anyList();
        const QString after = anyList();
        change(before);
        const std::unique_ptr<Project> wanted = variant(after);
        edit([&] {
            EXPECT_THAT(
                applyEdits(project(), editsOf(compareProjects(project(), *wanted)), OnClash::KeepProject).size(), 0);
        });
        EXPECT_THAT(sentencesBetween(project(), *wanted), IsEmpty()) << (before + '\n' + after).toStdString();
    }
}

TEST(ListRows, ARowOfAScheduleIsKnownByWhatItHolds) {
    const SampleSave sample("uw2");
    const QString rows = "const sheet = project.sheet('schedules');";
    scriptOn(*sample.project, rows + "for (let n = 0; n < 3; ++n) sheet.add('9/' + n).time = 10 + n");
    save(*sample.project);
    const std::unique_ptr<Project> changed = sample.open();
    scriptOn(*changed, rows + "sheet.row('9/0').remove()");
    EXPECT_THAT(sentencesBetween(*sample.project, *changed), ElementsAre("schedules, 9/0: removed"));
}

TEST_F(MergeTest, LikeObjectsThatHaveOnlySwappedSlotsDoNotDiffer) {
    // Slots are given out in turn, and the second sack goes to the end of the tile's list.
    const QString sacks = R"(const fill = (sack, item) => level.addObject({ item, inside: sack });
        const made = [0, 1].map(() => level.addObject({ item: 0x80, x: 12, y: 12 }));
        const coins = [0, 1].map(() => level.addObject({ item: 0xA0, x: 13, y: 12 }));)";
    const QString fill = "fill(made[0], 3); fill(made[1], 4); coins[0].quality = 5; coins[1].quality = 6;";
    change(sacks + fill);
    const QString swap = R"(for (const pair of [made, coins]) {
            const { x, y } = pair[0]; pair[0].moveTo(14, 12); pair[0].moveTo(x, y); pair.reverse(); })";
    EXPECT_THAT(sentencesBetween(project(), *variant(sacks + swap + fill)), IsEmpty());
    EXPECT_THAT(sentencesBetween(project(), *variant(sacks + fill + swap)), testing::Not(IsEmpty()));
}

TEST_F(MergeTest, AMendedSlotIsADifferenceInTheLists) {
    const uw::Slot arrows = place(uw::ItemId{0x12}, {12, 12});
    corrupt(uw::tileBits::firstObject.at(uw::TileMap::offsetOf({12, 12})), 0);
    save(project());
    change("project.fixErrors()");
    EXPECT_THAT(sentencesBetween(*openProject(folder.path(), {.salvage = true}), project()),
                ElementsAre("level 1, lists of slots: slot " + std::to_string(raw(arrows)) +
                            " is neither free nor in use (mended)"));
}

TEST_F(MergeTest, ATriggerThatTheTextPointsAtAnotherTrapWorksThatTrapsDoor) {
    const QTemporaryDir text;
    unpack(project(), text.path());
    const QString path = text.filePath("level-01.json");
    const QString original = readTextFile(path);
    const QString pointsAt = "\"pointsAt\": " + change("trapOf(11).slot");
    const QString repointed = "\"pointsAt\": " + change("trapOf(12).slot");
    const auto factsWith = [&](const QString& json) {
        writeFileAtomically(path, utf8Of(json));
        return factsOf(*pack(games(), text.path()).result.project);
    };
    EXPECT_EQ(factsWith(QString(original).replace(pointsAt, repointed))["lever 1:10,15"], "12");

    const QString added = R"("objects": [{"slot": 300, "item": 371, "x": 21, "y": 12},
        {"item": 418, "inside": 300, %1},)";
    EXPECT_EQ(factsWith(QString(original).replace("\"objects\": [", added.arg(repointed)))["lever 1:21,12"], "12");
    const QString aimed = added.arg(repointed + R"(, "quality": 13, "owner": 15, "xpos": 1)");
    EXPECT_EQ(factsWith(QString(original).replace("\"objects\": [", aimed))["lever 1:21,12"], "11");
}

} // namespace stygian::test
