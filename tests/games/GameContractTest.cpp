#include "editor-core/assets/Catalogue.h"
#include "editor-core/document/Saving.h"
#include "editor-core/editing/Editor.h"
#include "editor-core/exchange/compare/Comparison.h"
#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/exchange/text/TextForm.h"
#include "editor-core/games/Games.h"
#include "editor-core/launch/Playing.h"
#include "tests/support/Samples.h"
#include "tests/support/TestEnvironment.h"

// What every game promises through the seam. A game that is added to the list gets these tests with it.

namespace stygian::test {
namespace {

using testing::IsEmpty;

std::vector<std::string> sampleIds() {
    std::vector<std::string> ids;
    for (const Sample& sample : samples()) {
        ids.push_back(sample.gameId.toStdString());
    }
    return ids;
}

class GameContract : public testing::TestWithParam<std::string> {
protected:
    GameContract() {
        copySample(QString::fromStdString(GetParam()), path());
        editor.setProject(openProject(path()));
        for (const Thing& thing : level().things()) {
            if (!thing.holder && !thing.isReadOnly && thing.category == Category::Scenery) {
                m_model = thing;
                break;
            }
        }
    }

    QString path() const { return folder.filePath("game"); }
    Project& project() const { return *editor.project(); }
    Level& level() const { return *editor.level(); }
    Cell here() const { return m_model.value().cell; }

    std::map<QString, Bytes> contents() const {
        std::map<QString, Bytes> all;
        for (const ProjectFile& file : project().files()) {
            if (file.content) {
                all[file.name] = file.content(Packing::KeepUnedited);
            }
        }
        return all;
    }
    std::vector<KindId> kindsOn(Cell cell) const {
        std::vector<KindId> kinds;
        for (const Thing* thing : level().thingsIn(Area::of(cell))) {
            if (thing->cell == cell && !thing->isReadOnly) {
                kinds.push_back(thing->kind);
            }
        }
        std::ranges::sort(kinds);
        return kinds;
    }
    /// The nearest open cell without things.
    Cell emptyCell() const {
        for (int distance = 1;; ++distance) {
            for (const Cell cell : CellSet(Area::of(here()).grown(distance).intersected(level().bounds()))) {
                if (level().look(cell).shape == CellShape::Open && level().thingsIn(Area::of(cell)).empty()) {
                    return cell;
                }
            }
        }
    }
    /// Adds one thing and removes another.
    void edit() {
        const Thing model = m_model.value();
        const Cell cell = emptyCell();
        ASSERT_TRUE(editor.perform("Edit", [&] {
            level().addThing(model.kind, {cell.centre()});
            level().removeThing(model.id);
        }));
        ASSERT_EQ(kindsOn(cell), std::vector{model.kind});
    }
    std::vector<std::string> differencesFrom(Project& other) const {
        std::vector<std::string> sentences;
        for (const auto& difference : compareProjects(other, project())) {
            sentences.push_back(difference.sentence().toStdString());
        }
        return sentences;
    }

    QTemporaryDir folder;
    Editor editor;

private:
    std::optional<Thing> m_model;
};

INSTANTIATE_TEST_SUITE_P(, GameContract, testing::ValuesIn(sampleIds()), [](const auto& each) { return each.param; });

TEST_P(GameContract, OpensWithoutErrorsAndWouldWriteTheSameBytes) {
    EXPECT_EQ(project().gameId().toStdString(), GetParam());
    EXPECT_EQ(project().warnings(), QStringList());
    EXPECT_TRUE(std::ranges::none_of(project().problems(), &Problem::isError));
    for (const auto& [name, bytes] : contents()) {
        EXPECT_EQ(bytes, project().root().read(name)) << name.toStdString();
    }
    EXPECT_NE(project().ability<Checks>(), nullptr);
    EXPECT_NE(project().ability<Catalogue>(), nullptr);
    EXPECT_NE(project().ability<Playing>(), nullptr);
    EXPECT_NE(project().ability<Game>(), nullptr);
}

TEST_P(GameContract, UndoBringsBackTheBytesAndRedoTheEdit) {
    const auto before = contents();
    edit();
    const auto after = contents();
    EXPECT_NE(after, before);
    editor.undo();
    EXPECT_EQ(contents(), before);
    EXPECT_FALSE(project().isModified());
    editor.redo();
    EXPECT_EQ(contents(), after);
}

TEST_P(GameContract, AnEditDiffersFromTheFilesUntilItIsSaved) {
    edit();
    EXPECT_THAT(differencesFrom(*openProject(path())), testing::Not(IsEmpty()));
    save(project());
    EXPECT_FALSE(project().isModified());
    EXPECT_THAT(differencesFrom(*openProject(path())), IsEmpty());
}

TEST_P(GameContract, APastedCellHasTheLookAndTheThingsOfItsOriginal) {
    const Cell target = emptyCell();
    const Clip clip = Clip::fromJson(level().copy(CellSet(Area::of(here()))).toJson());
    ASSERT_TRUE(editor.perform("Paste", [&] { level().paste(clip, target); }));
    EXPECT_EQ(kindsOn(target), kindsOn(here()));
    EXPECT_EQ(level().look(target).floor, level().look(here()).floor);
    EXPECT_EQ(level().look(target).height, level().look(here()).height);
}

TEST_P(GameContract, AModCarriesAnEditToAFreshBase) {
    edit();
    const std::unique_ptr<Project> base = openProject(path());
    QStringList notes;
    const Mod mod = parseMod(modText(createMod(*base, project(), {"Edit"}, notes)), "edit.stygianmod");
    Transaction transaction(base->history());
    EXPECT_EQ(applyMods(*base, {mod}, OnClash::KeepProject).conflicts(), QStringList());
    transaction.commit();
    EXPECT_THAT(differencesFrom(*base), IsEmpty());
}

TEST_P(GameContract, TheTextFormKeepsAnEdit) {
    edit();
    unpack(project(), folder.filePath("text"));
    EXPECT_THAT(differencesFrom(*pack(games(), folder.filePath("text")).result.project), IsEmpty());
}

} // namespace
} // namespace stygian::test
