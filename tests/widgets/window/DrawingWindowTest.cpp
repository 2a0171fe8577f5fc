#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/ViewState.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/features/files/FileCommands.h"

#include <QListWidget>
#include <QPushButton>

namespace stygian::test {

using namespace uw;

class DrawingWindowTest : public testing::Test, public WindowRig {
protected:
    /// Presses `keys` in the middle of a drag, and then carries the drag on.
    void interruptDrag(Cell from, Cell to, const QKeySequence& keys) const {
        mouse(QTest::MousePress, canvas(), pointOf(from));
        mouse(QTest::MouseMove, canvas(), pointOf(to));
        press(keys);
        mouse(QTest::MouseMove, canvas(), pointOf(Cell{20, 20}));
        mouse(QTest::MouseRelease, canvas(), pointOf(Cell{20, 20}));
    }
    void selectTiles(Cell from, Cell to) const {
        press(Qt::Key_R);
        drag(canvas(), pointOf(from), pointOf(to));
    }
};

TEST_F(DrawingWindowTest, NothingDoesHarmInTheMiddleOfADrag) {
    for (const char* keys : {"Ctrl+Z", "Ctrl+Y", "Del", "Ctrl+S", "PgDown", "Esc", "Z", "Ctrl+X"}) {
        for (const Qt::Key tool : {Qt::Key_V, Qt::Key_E, Qt::Key_O, Qt::Key_K}) {
            editor().showLevel(LevelId{1});
            put(ItemId{0x46}, {12, 12});
            editor().tools().setKind(KindId{0x80});
            press(tool);
            interruptDrag({12, 12}, {15, 15}, QKeySequence(keys));
            EXPECT_THAT(slotFaults(bytes()), testing::IsEmpty()) << keys;
            EXPECT_THAT(slotFaults(readFile(ark)), testing::IsEmpty()) << keys;
            EXPECT_FALSE(project().level(LevelId{2})->differsFromOpened()) << keys;
            project().history().stack().setIndex(0);
            EXPECT_EQ(bytes(), original) << keys;
        }
    }
}

TEST_F(DrawingWindowTest, EscapeAndUndoTakeADragBackAndSaveKeepsWhatIsOnScreen) {
    press(Qt::Key_E);
    for (const char* keys : {"Esc", "Ctrl+Z"}) {
        interruptDrag({12, 12}, {15, 12}, QKeySequence(keys));
        EXPECT_EQ(bytes(), original) << keys;
    }
    interruptDrag({12, 12}, {15, 12}, QKeySequence("Ctrl+S"));
    EXPECT_EQ(level().openCellCount(), 144 - 4);
    EXPECT_EQ(readFile(ark), bytes());
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(DrawingWindowTest, TheRightButtonIsTheEyedropper) {
    clickMap(pointOf(Cell{12, 12}));
    type("+");
    press(Qt::Key_B);
    mouse(QTest::MouseClick, canvas(), pointOf(Cell{12, 12}), Qt::RightButton);
    clickMap(pointOf(Cell{16, 16}));
    EXPECT_EQ(level().tiles().height({16, 16}), TestLevel::roomHeight + 1);
}

TEST_F(DrawingWindowTest, ARegionGoesFromOneWindowToAnotherAndTurnsOnTheWay) {
    put(ItemId{0x80}, {12, 12});
    selectTiles({12, 12}, {14, 12});
    press(QKeySequence("Ctrl+C"));

    const WindowRig other;
    press(QKeySequence("Ctrl+V"));
    press(Qt::Key_Z);
    other.clickMap(other.pointOf(Cell{16, 16}));
    EXPECT_EQ(other.editor().selectedArea(), (Area{16, 15, 1, 3}));
    EXPECT_EQ(other.level().things().at(0).cell, (Cell{16, 17}));
}

TEST_F(DrawingWindowTest, ASelectionIsKeptAsAStampAndStampedAgain) {
    put(ItemId{0x80}, {12, 12});
    selectTiles({11, 11}, {13, 13});
    withDialog([&] { click(find<QPushButton>("keepStamp", &panel("stamps"))); },
               [](QWidget&) {
                   type("larder");
                   press(Qt::Key_Return);
               });
    auto& list = find<QListWidget>({}, &panel("stamps"));
    clickRow(list, rowWith(list, "larder"));
    clickMap(pointOf(Cell{18, 18}));
    EXPECT_EQ(level().objects().onTile({18, 18}).size(), 1);
    QDir(dataHome() + "/stamps").removeRecursively();
}

TEST_F(DrawingWindowTest, EachViewColoursTheMapInItsOwnWay) {
    put(ItemId{0x80}, {12, 12});
    std::vector<QImage> pictures;
    for (const char* action :
         {"view.mode.textures", "view.mode.height", "view.mode.flags", "view.mode.reach", "view.show.items"}) {
        trigger(action);
        const QImage picture = canvas().grab().toImage();
        EXPECT_EQ(std::ranges::count(pictures, picture), 0) << action;
        pictures.push_back(picture);
    }
}

TEST_F(DrawingWindowTest, TheCameraIsDraggedOnTheMapAndTheMinimapPans) {
    canvas().setCameraShown(true);
    editor().view().setCamera({{12.5, 12.5, 1.5}});
    drag(canvas(), pointOf(Cell{12, 12}), pointOf(Cell{18, 15}));
    EXPECT_EQ(Cell::containing(editor().view().camera().position.toPointF()), (Cell{18, 15}));
    drag(canvas(), pointOf(Cell{18, 15}) - QPoint(0, 30), pointOf(Cell{12, 15}));
    EXPECT_NEAR(editor().view().camera().yaw, 270, 2);
    EXPECT_TRUE(editor().selection().isEmpty());

    click(panel("minimap"));
    EXPECT_LT((canvas().toMap(canvas().rect().center()) - QPointF(32, 32)).manhattanLength(), 2);
}

TEST_F(DrawingWindowTest, TheMapIsExportedAsAPicture) {
    const QTemporaryDir out;
    selectTiles({11, 11}, {14, 12});
    withDialog([&] { trigger("level.exportPicture"); },
               [&](QWidget&) {
                   press(QKeySequence::SelectAll);
                   type(out.filePath("map"));
                   press(Qt::Key_Return);
               });
    EXPECT_EQ(QImage(out.filePath("map.png")).size(), QSize(128, 64));
}

} // namespace stygian::test
