#include "editor-core/editing/ViewState.h"
#include "editor-core/games/Games.h"
#include "editor-core/games/underworld/features/savegame/Automap.h"
#include "editor-core/games/underworld/project/Carrying.h"
#include "editor-core/games/underworld/project/SavedPlayer.h"
#include "tests/support/Samples.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/features/files/FileCommands.h"
#include "widgets/games/underworld/savegame/AutomapView.h"
#include "widgets/games/underworld/savegame/InventoryLists.h"
#include "widgets/workbench/sheets/SheetTable.h"
#include "widgets/workbench/sheets/SheetView.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QSpinBox>
#include <QTabWidget>

namespace stygian::test {

using testing::HasSubstr;

/// On a copy of UW2's sample savegame.
class SavegamePagesTest : public testing::Test, public WindowRig {
public:
    SavegamePagesTest() {
        Folder(sampleSavegame("uw2")).parent().copyTo(Folder(copy.path()));
        window->files().open(copy.filePath("SAVE1"));
        settle();
    }

    QWidget& page(const QString& id) const {
        QWidget& shown = *window->workbench().showPage(id);
        EXPECT_TRUE(QTest::qWaitFor([&] { return QGuiApplication::focusWindow() == shown.window()->windowHandle(); }));
        settle();
        return shown;
    }
    FieldValue get(const char* id) const { return findField(project().sheet("player")->fields, id)->get({}); }
    void typeInto(const QWidget& parent, const QString& id, const QString& text) const {
        click(find<QLineEdit>({}, &find<QWidget>(id, &parent)));
        press(QKeySequence::SelectAll);
        type(text);
    }
    QPoint playerPoint() const { return canvas().toWidget(project().player()->pose.position.toPointF()).toPoint(); }
    static void drop(QWidget& target, DraggedItem what) {
        const std::unique_ptr<QMimeData> data(dragOfItem(what));
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QDropEvent release({5, 5}, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QCoreApplication::sendEvent(&target, &enter);
        QCoreApplication::sendEvent(&target, &release);
    }

    QTemporaryDir copy;
};

TEST_F(SavegamePagesTest, AHalfTypedStrengthIsSavedAndItsUndoShowsThePage) {
    QWidget& player = page("player");
    typeInto(player, "strength", "30");
    press(QKeySequence("Ctrl+S"));
    EXPECT_EQ(get("strength").number(), 30);
    EXPECT_FALSE(project().isModified());
    page("automap");
    editor().undo();
    settle();
    settle();
    EXPECT_TRUE(player.isVisible());
    EXPECT_EQ(find<QSpinBox>({}, &find<QWidget>("strength", &player)).value(), 24);
}

TEST_F(SavegamePagesTest, ASlotNamedOnTheCommandLineOpensInsteadOfTheGameAroundIt) {
    window->files().openOrChoose(copy.filePath("SAVE1"), true);
    EXPECT_TRUE(project().isSavegame());
}

TEST_F(SavegamePagesTest, AQuestIsFoundByItsMeaning) {
    QWidget& player = page("player");
    auto& tabs = find<QTabWidget>("playerTabs", &player);
    tabs.setCurrentIndex(1);
    settle();
    tabs.currentWidget()->findChild<QLineEdit*>({}, Qt::FindChildrenRecursively)->setFocus();
    type("troll");
    settle();
    ASSERT_EQ(tabs.currentWidget()->findChildren<QCheckBox*>().size(), 1);
    mouse(QTest::MouseClick, find<QCheckBox>({}, tabs.currentWidget()), {6, 8});
    EXPECT_EQ(get("quest0").number(), 1);
}

TEST_F(SavegamePagesTest, DraggingThePlayerIsOneStepThatTheCameraFollows) {
    const Cell from = get("position").cell();
    drag(canvas(), playerPoint(), pointOf(from + Cell{0, 1}));
    EXPECT_EQ(get("position").cell(), (from + Cell{0, 1}));
    EXPECT_EQ(Cell::containing(editor().view().camera().position.toPointF()), (from + Cell{0, 1}));
    EXPECT_EQ(project().history().stack().count(), 1);
    EXPECT_FALSE(level().differsFromOpened());

    drag(canvas(), playerPoint(), pointOf(level().usedArea().first() - Cell{1, 1}));
    EXPECT_THAT(toast(), HasSubstr("cannot stand"));
    mouse(QTest::MousePress, canvas(), playerPoint());
    mouse(QTest::MouseMove, canvas(), pointOf(from));
    press(Qt::Key_Escape);
    mouse(QTest::MouseRelease, canvas(), pointOf(from));
    EXPECT_EQ(project().history().stack().count(), 1);
}

TEST_F(SavegamePagesTest, ThePlayerIsDraggedToAnotherLevelAndUndoGoesBack) {
    mouse(QTest::MousePress, canvas(), playerPoint());
    mouse(QTest::MouseMove, canvas(), playerPoint() + QPoint(20, 0));
    press(Qt::Key_PageDown);
    mouse(QTest::MouseRelease, canvas(), pointOf(Cell{32, 46}));
    EXPECT_EQ(get("level").number(), 2);
    press(QKeySequence::Undo);
    settle();
    EXPECT_EQ(level().id(), LevelId{1});

    editor().goTo(LevelId{2}, Selection::of(Area::of({32, 46})));
    trigger("level.movePlayer");
    EXPECT_EQ(get("position").cell(), (Cell{32, 46}));
}

TEST_F(SavegamePagesTest, AnItemIsAddedInspectedMovedAndRemoved) {
    QWidget& shown = page("inventory");
    uw::UwLevel& inventory = *project().inventory();
    click(find<QWidget>("leftHand", &shown));
    click(find<QLineEdit>("itemSearch", &shown));
    type("longsword");
    press(Qt::Key_Return);
    settle();
    const uw::Slot sword = uw::occupantOf(inventory, uw::cellOfPlace(8));
    ASSERT_NE(sword, uw::Slot::None);
    EXPECT_EQ(find<QLabel>("title", &shown).text(), "Longsword");

    const uw::Slot dagger = uw::occupantOf(inventory, uw::cellOfPlace(7));
    drop(find<QWidget>("rightHand", &shown), uw::thingOf(sword));
    EXPECT_EQ(uw::occupantOf(inventory, uw::cellOfPlace(8)), dagger);
    drop(find<QWidget>("backpack3", &shown), uw::thingOf(sword));
    EXPECT_EQ(inventory.objects().holderOf(sword).owner, uw::occupantOf(inventory, uw::cellOfPlace(13)));
    settle();

    auto& tree = find<CarriedTree>({}, &shown);
    clickRow(tree, rowWith(tree, "sack"));
    press(Qt::Key_Delete);
    settle();
    EXPECT_EQ(project().carriedObjects().size(), 3);
    EXPECT_FALSE(find<QLabel>("title", &shown).isVisible());
    EXPECT_FALSE(level().differsFromOpened());
}

TEST_F(SavegamePagesTest, TheAutomapIsRevealedByDraggingAndTakesANote) {
    editor().showLevel(LevelId{2});
    auto& view = find<AutomapView>({}, &page("automap"));
    const auto pointAt = [&](Cell cell) { return view.toWidget(uw::mapScreen::pixelOf(cell.centre())).toPoint(); };
    drag(view, pointAt({31, 45}), pointAt({33, 47}));
    EXPECT_NE(uw::mappedTile(level(), {32, 46}).shape, CellShape::Solid);
    mouse(QTest::MouseDClick, view, pointAt({10, 10}));
    type("gold");
    press(Qt::Key_Return);
    settle();
    ASSERT_EQ(level().notes().size(), 1U);
    EXPECT_EQ(level().notes().front().text, "GOLD");
    const QPoint before = level().notes().front().position;
    drag(view, pointAt({11, 9}), pointAt({21, 9}));
    EXPECT_EQ(level().notes().front().position, before + QPoint(30, 0));
}

TEST_F(SavegamePagesTest, ATimedEventGetsItsParametersFromTheForm) {
    QWidget& shown = page("schedules");
    const Sheet& sheet = *project().sheet("schedules");
    click(find<QWidget>("addRow", &shown));
    const RowId row = find<SheetTable>({}, &shown).currentRow().value();
    editor().perform({}, [&] { findField(sheet.fields, "event")->assign(row, 5); });
    settle();
    typeInto(shown, "tile", "12,40");
    press(Qt::Key_Return);
    EXPECT_EQ(findField(sheet.fields, "details")->get(row).text(), "tile 12,40");
}

} // namespace stygian::test
