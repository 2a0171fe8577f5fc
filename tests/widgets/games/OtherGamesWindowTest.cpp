#include "editor-core/editing/ViewState.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/TextFile.h"
#include "tests/support/OtherGames.h"
#include "tests/support/Samples.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/features/files/FileCommands.h"

#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QSettings>
#include <QSlider>
#include <QTreeView>

namespace stygian::test {
namespace {

class OtherGameWindow : public testing::Test, public WindowRig {
public:
    void openSample(const QString& gameId) {
        copySample(gameId, sample.path());
        ASSERT_TRUE(window->files().open(sample.path()));
        settle();
    }
    Level& shown() const { return *editor().level(); }
    Cell at(int x, int y) const { return shown().bounds().fromNumbers(Cell{x, y}); }
    int tile(const char* id, int x, int y) const { return findField(shown().cellFields(), id)->get(at(x, y)).number(); }
    bool offers(const QString& actionId) const { return find<QAction>(actionId).isVisible(); }
    void takeFirstMatch(const QString& panelId, const QString& words) const {
        click(find<QLineEdit>({}, &panel(panelId)));
        press(QKeySequence::SelectAll);
        type(words);
        press(Qt::Key_Return);
    }
    void goTo(const QString& numbers) const {
        press(QKeySequence("Ctrl+G"));
        type(numbers);
        press(Qt::Key_Return);
        settle();
    }

    QTemporaryDir sample;
};

TEST_F(OtherGameWindow, EachGameIsOfferedItsOwnPartsAndTheyAllWork) {
    const auto offered = [this] {
        QStringList ids;
        for (const char* id :
             {"tool.ramp", "tool.room", "panel.traps", "panel.tiles", "map.add", "chunk.makeUnique", "file.export"}) {
            ids += offers(id) ? QStringList{id} : QStringList();
        }
        return ids;
    };
    const QStringList ofUnderworld{"tool.ramp", "tool.room", "panel.traps", "file.export"};
    EXPECT_EQ(offered(), ofUnderworld);
    EXPECT_FALSE(find<QSlider>("tierSlider").isVisible());
    for (const auto& [gameId, ids] : {std::pair("wolf3d", QStringList{"tool.room", "panel.tiles", "map.add"}),
                                      std::pair("ultima7", QStringList{"panel.tiles", "chunk.makeUnique"})}) {
        copySample(gameId, sample.filePath(gameId));
        window->files().open(sample.filePath(gameId));
        EXPECT_EQ(offered(), ids);
        EXPECT_TRUE(find<QDockWidget>("trapsDock").isHidden());
        editor().select(Selection::of(shown().things().front().id));
        for (QAction* action : window->workbench().actions()) {
            if (action->isVisible() && action->objectName().startsWith("panel.")) {
                panel(action->objectName().mid(6));
            } else if (action->isVisible() && action->objectName().startsWith("page.")) {
                action->trigger();
                settle();
            }
        }
    }
    window->files().open(game.folder.path());
    EXPECT_EQ(offered(), ofUnderworld);
    EXPECT_FALSE(find<QDockWidget>("trapsDock").isHidden());
    EXPECT_TRUE(find<QDockWidget>("consoleDock").isHidden()) << "each game has its own layout";
}

TEST_F(OtherGameWindow, AWolfensteinMapIsPaintedPeopledAndSaved) {
    openSample("wolf3d");
    takeFirstMatch("tiles", "red brick");
    clickMap(pointOf(at(16, 26)));
    EXPECT_EQ(tile("wall", 16, 26), 17);
    const QString totals = find<QLabel>("totals").text();
    takeFirstMatch("palette", "guard");
    clickMap(pointOf(at(22, 27)));
    press(Qt::Key_Period);
    settle();
    EXPECT_EQ(tile("thing", 22, 27), 111);
    EXPECT_NE(find<QLabel>("totals").text(), totals);
    press(QKeySequence("Shift+PgDown"));
    EXPECT_EQ(find<QLabel>("tierName").text(), "medium");
    EXPECT_EQ(editor().view().options().tier, 1);

    goTo("3,4");
    EXPECT_EQ(editor().selection(), Selection::of(Area::of(at(3, 4))));
    withDialog([] { press(Qt::Key_F2); },
               [](QWidget&) {
                   type("Cellar");
                   press(Qt::Key_Return);
               });
    press(QKeySequence("Ctrl+Shift+PgDown"));
    press(QKeySequence("Ctrl+S"));
    const auto saved = openProject(sample.path());
    EXPECT_EQ(saved->levelName(LevelId{2}), "Cellar");
    EXPECT_EQ(findField(saved->level(LevelId{2})->cellFields(), "wall")->get(at(16, 26)).number(), 17);
}

TEST_F(OtherGameWindow, TheStartCanBeDraggedFromUnderTheCamera) {
    openSample("wolf3d");
    canvas().setCameraShown(true);
    drag(canvas(), pointOf(at(18, 27)), pointOf(at(18, 29)));
    EXPECT_EQ(tile("thing", 18, 29), 20);
}

TEST_F(OtherGameWindow, TheUserChoosesAmongSeveralSets) {
    copySample("wolf3d", sample.path());
    for (const QString stem : {"MAPHEAD", "GAMEMAPS"}) {
        QFile::copy(sample.filePath(stem + ".WL6"), sample.filePath(stem + ".SOD"));
    }
    withDialog([&] { window->files().openOrChoose(sample.path(), true); },
               [&](QWidget& dialog) {
                   EXPECT_EQ(find<QListWidget>({}, &dialog).count(), 2);
                   press(Qt::Key_Return);
               });
    EXPECT_EQ(editor().project()->gameName(), "Spear of Destiny");
    EXPECT_TRUE(window->files().reload());
    EXPECT_EQ(editor().project()->gameName(), "Spear of Destiny");
}

TEST_F(OtherGameWindow, TheWorldOpensAtTheAvatarAndZoomsOutToTheWholeMap) {
    openSample("ultima7");
    EXPECT_EQ(canvas().view().tileSize, 8);
    EXPECT_TRUE(Area::of(at(1536, 1540)).grown(1).contains(editor().view().middle()));
    EXPECT_TRUE(find<QWidget>("minimap").isVisible());
    press(QKeySequence("Ctrl+0"));
    EXPECT_TRUE(canvas().rect().contains(canvas().view().rectOf(shown().bounds())));
    goTo("1518,1520");
    EXPECT_EQ(canvas().view().tileSize, 8);

    clickMap(pointOf(at(1516, 1517)));
    EXPECT_EQ(shown().nameOf(editor().selection().things.at(0)), "roof");
    find<QSlider>("tierSlider").setValue(4);
    clickMap(pointOf(at(1518, 1520)));
    EXPECT_EQ(shown().nameOf(editor().selection().things.at(0)), "rug");
    press(Qt::Key_Plus);
    EXPECT_EQ(shown().thing(editor().selection().things.at(0))->tier, 1);
    press(QKeySequence("Ctrl+Shift+F"));
    settle();
    EXPECT_NO_THROW(rowWith(find<QTreeView>({}, &panel("shapeUses")), "Fixed"));
}

TEST_F(OtherGameWindow, PaintingSaysHowManyPlacesShareTheChunkAndFollowsTheChoice) {
    openSample("ultima7");
    goTo("100,100");
    takeFirstMatch("tiles", "sand");
    mouse(QTest::MouseMove, canvas(), pointOf(at(101, 100)));
    const int places = tile("chunkUses", 101, 100);
    EXPECT_THAT(editor().view().marks().at("chunk").at(0).label.toStdString(),
                testing::HasSubstr("shared by " + std::to_string(places)));
    clickMap(pointOf(at(101, 100)));
    EXPECT_EQ((std::array{tile("shape", 101, 100), tile("shape", 117, 100)}), (std::array{4, 3}));
    find<QComboBox>("sharing").setCurrentIndex(1);
    clickMap(pointOf(at(85, 100)));
    EXPECT_EQ(tile("shape", 117, 100), 4);
}

TEST_F(OtherGameWindow, F5StartsExultInTheCopy) {
    openSample("ultima7");
    const QTemporaryDir bin;
    const QString exult = bin.filePath("exult");
    writeFileAtomically(exult, utf8Of("#!/bin/sh\ntest -f static/u7map -a -f \"$2\" && echo \"$3 $4\" > \"$0.ran\"\n"));
    QFile::setPermissions(exult, QFile::ReadOwner | QFile::ExeOwner);
    QSettings().setValue("play/exult", exult);
    press(Qt::Key_F5);
    ASSERT_TRUE(QTest::qWaitFor([&] { return QFileInfo(exult + ".ran").size() > 0; }));
    EXPECT_EQ(readTextFile(exult + ".ran"), "--game stygian\n");
}

} // namespace
} // namespace stygian::test
