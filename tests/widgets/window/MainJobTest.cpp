#include "tests/widgets/WindowRig.h"

#include <QLabel>
#include <QListView>
#include <QSpinBox>
#include <QTabBar>
#include <QTreeView>

namespace stygian::test {

using namespace uw;

class MainJobTest : public testing::TestWithParam<Edition>, public WindowRig {
public:
    MainJobTest() : WindowRig(GetParam()) {}

    void chooseTexture(int tab, int entry) const {
        QWidget& textures = panel("textures");
        auto& tabs = find<QTabBar>({}, &textures);
        mouse(QTest::MouseClick, tabs, tabs.tabRect(tab).center());
        auto& list = find<QListView>({}, &textures);
        clickRow(list, list.model()->index(entry, 0));
    }
};
INSTANTIATE_TEST_SUITE_P(, MainJobTest, bothEditions, editionName);

TEST_P(MainJobTest, PaintLinkExportUndoAndSave) {
    // Carve two tiles at height 6.
    click(find<QSpinBox>({}, &find<QWidget>("height", &find<QWidget>("brushBar"))));
    press(QKeySequence::SelectAll);
    type("6");
    clickMap(pointOf(Cell{15, 15}));
    press(Qt::Key_P);
    drag(canvas(), pointOf(Cell{22, 12}), pointOf(Cell{22, 13}));

    press(Qt::Key_V);
    chooseTexture(0, 3);
    drag(canvas(), pointOf(Cell{11, 11}), pointOf(Cell{12, 11}));
    press(Qt::Key_V);
    chooseTexture(1, 7);
    clickMap(pointOf(Cell{10, 20}));

    const Slot trigger = placeFromPalette("move trigger", {13, 13});
    const Slot trap = placeFromPalette("damage trap", {18, 18});
    press(Qt::Key_K);
    drag(canvas(), pointOf(trigger), pointOf(trap));

    const QTemporaryDir out;
    withDialog([] { press(QKeySequence("Ctrl+E")); },
               [&](QWidget&) {
                   type(out.filePath("lev.ark"));
                   press(Qt::Key_Return);
               });
    const Bytes exported = readFile(out.filePath("lev.ark"));
    expectSound(exported);
    EXPECT_EQ(exported, bytes());
    EXPECT_EQ(level().objects().record(trigger).reference(), trap);
    EXPECT_EQ(level().tiles().height({22, 13}), 6);
    EXPECT_EQ(level().tiles().get({12, 11}, tileBits::floor), 3);
    EXPECT_EQ(level().tiles().get({10, 20}, tileBits::wall), 7);
    if (const auto differences = runArkcheck({"diff", ark, out.filePath("lev.ark")})) {
        QStringList lines = QString::fromStdString(*differences).trimmed().split('\n');
        lines.removeIf([](const QString& line) {
            return line.startsWith("level 1 slot 1023 ") || line.startsWith("level 1 slot 1022 ");
        });
        EXPECT_THAT(lines, testing::UnorderedElementsAre(
                               "level 1 tile 11,11 floor 0 -> 3", "level 1 tile 12,11 floor 0 -> 3",
                               "level 1 tile 22,12 type 0 -> 1", "level 1 tile 22,12 height 0 -> 6",
                               "level 1 tile 22,13 type 0 -> 1", "level 1 tile 22,13 height 0 -> 6",
                               "level 1 tile 13,13 first 0 -> 1023", "level 1 tile 18,18 first 0 -> 1022",
                               "level 1 tile 10,20 wall 0 -> 7", "level 1 lists", testing::_));
    }

    press(QKeySequence("Ctrl+S"));
    EXPECT_EQ(readFile(ark), exported);
    for (int step = 0; step < 6; ++step) {
        press(QKeySequence("Ctrl+Z"));
    }
    press(QKeySequence("Ctrl+S"));
    EXPECT_EQ(readFile(ark), original);
}

TEST_P(MainJobTest, TheKeysOfTheMap) {
    press(QKeySequence("Ctrl+G"));
    type("12,14");
    press(Qt::Key_Return);
    EXPECT_TRUE(canvas().hasFocus());
    type("+=+-");
    EXPECT_EQ(level().tiles().height({12, 14}), TestLevel::roomHeight + 2);
    EXPECT_TRUE(window->isWindowModified());
    press(Qt::Key_PageDown);
    EXPECT_EQ(level().id(), LevelId{2});
    press(Qt::Key_PageUp);
    EXPECT_EQ(level().id(), LevelId{1});
}

TEST_P(MainJobTest, KeysWithoutCtrlDoNothingOutsideTheMap) {
    clickMap(pointOf(Cell{12, 12}));
    auto& levels = find<QTreeView>({}, &panel("levels"));
    levels.setFocus();
    type("+");
    EXPECT_EQ(bytes(), original);
    clickRow(levels, rowWith(levels, "Level 2"));
    EXPECT_EQ(level().id(), LevelId{2});
}

TEST_P(MainJobTest, ObjectsAreDraggedListedAndDeleted) {
    const Slot sack = placeFromPalette("sack", {12, 12});
    press(Qt::Key_Escape);
    drag(canvas(), pointOf(sack), pointOf(Cell{17, 15}));
    EXPECT_EQ(level().objects().cellOf(sack), (Cell{17, 15}));
    EXPECT_THAT(find<QLabel>("readOut").text().toStdString(), testing::StartsWith("17,15"));

    clickMap(pointOf(Cell{11, 11}));
    auto& tree = find<QTreeView>({}, &panel("objects"));
    clickRow(tree, rowWith(tree, "sack"));
    EXPECT_EQ(editor().selection(), Selection::of(thingOf(sack)));
    press(Qt::Key_Delete);
    EXPECT_THAT(level().things(), testing::IsEmpty());
}

TEST_P(MainJobTest, TheWheelZoomsAboutThePointer) {
    const QPoint point = pointOf(Cell{11, 19});
    const int size = canvas().view().tileSize;
    QWheelEvent wheel(point, canvas().mapToGlobal(point), {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&canvas(), &wheel);
    EXPECT_GT(canvas().view().tileSize, size);
    EXPECT_LE((pointOf(Cell{11, 19}) - point).manhattanLength(), 3);

    mouse(QTest::MousePress, canvas(), {100, 100}, Qt::MiddleButton);
    mouse(QTest::MouseMove, canvas(), {150, 120});
    mouse(QTest::MouseRelease, canvas(), {150, 120}, Qt::MiddleButton);
    EXPECT_LE((pointOf(Cell{11, 19}) - point - QPoint(50, 20)).manhattanLength(), 3);
}

} // namespace stygian::test
