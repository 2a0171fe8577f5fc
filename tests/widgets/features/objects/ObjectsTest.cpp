#include "editor-core/editing/ToolBox.h"
#include "tests/widgets/WindowRig.h"

#include <QComboBox>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>
#include <QTreeView>

namespace stygian::test {

using namespace uw;

class ObjectWindowTest : public testing::Test, public WindowRig {
protected:
    QWidget& field(const QString& id) const { return find<QWidget>(id, &panel("inspector")); }

    /// The platform's drag loop needs a real pointer, so this delivers what it would: the row's data, at a point.
    static void dropRow(QTreeView& tree, const QModelIndex& row, QPoint point) {
        const std::unique_ptr<QMimeData> data(tree.model()->mimeData({row}));
        QDragEnterEvent enter(point, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QDragMoveEvent move(point, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QDropEvent drop(point, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        for (QEvent* event : std::initializer_list<QEvent*>{&enter, &move, &drop}) {
            QApplication::sendEvent(tree.viewport(), event);
        }
        settle();
    }
};

TEST_F(ObjectWindowTest, TheLinkToolJoinsLeversTilesAndTraps) {
    const Slot lever = put(items::lever, {10, 12});
    const Slot door = put(items::door, {16, 16});
    const Slot damage = put(ItemId{0x180}, {13, 19});
    const Slot message = put(ItemId{0x190}, {19, 19});
    press(Qt::Key_K);
    drag(canvas(), pointOf(lever), pointOf(door));
    EXPECT_EQ(find<QLabel>("summary", &panel("inspector")).text(), "When used, toggle the door at 16,16");
    drag(canvas(), pointOf(damage), pointOf(message));
    drag(canvas(), pointOf(Cell{12, 15}), pointOf(damage));
    EXPECT_EQ(level().describe(editor().selection().things.at(0)),
              "When the player reaches 12,15, deal 3 points of damage, then show message 0");
    drag(canvas(), pointOf(message), pointOf(damage));
    EXPECT_THAT(toast(), testing::HasSubstr("loop"));
    expectSound(bytes());
}

TEST_F(ObjectWindowTest, AValueTypedWithoutEnterGoesToItsOwnObject) {
    const Slot other = put(ItemId{0x05}, {16, 16});
    const Slot typedFor = put(ItemId{0x05}, {12, 12});
    const std::function<void()> waysToLeave[]{[&] { clickMap(pointOf(other)); },
                                              [&] { editor().select(Selection::of(thingOf(other))); },
                                              [] { press(QKeySequence("Ctrl+S")); }, [&] { editor().stepLevel(1); }};
    const ObjectTable& objects = level().objects();
    int condition = 10;
    for (const auto& leave : waysToLeave) {
        clickMap(pointOf(typedFor));
        click(find<QSpinBox>({}, &field("condition")));
        press(QKeySequence::SelectAll);
        type(QString::number(++condition));
        leave();
        settle();
        EXPECT_EQ(objects.get(typedFor, objectBits::quality), condition);
        EXPECT_EQ(objects.get(other, objectBits::quality), 40);
    }
}

TEST_F(ObjectWindowTest, APickerTakesItsTileFromTheMap) {
    const Slot teleport = put(ItemId{0x181}, {12, 12});
    click(find<QToolButton>({}, &field("destination")));
    clickMap(pointOf(Cell{19, 20}));
    EXPECT_EQ(level().objects().record(teleport).namedTile(), (Cell{19, 20}));
    EXPECT_EQ(editor().selection(), Selection::of(thingOf(teleport)));
    EXPECT_EQ(editor().tools().current(), ToolId::Select);
}

TEST_F(ObjectWindowTest, ThingsAreDraggedIntoAndOutOfAContainer) {
    const Slot sack = put(ItemId{0x80}, {12, 12});
    const Slot dagger = put(ItemId{0x03}, {16, 16});
    auto& tree = find<QTreeView>({}, &panel("objects"));
    dropRow(tree, rowWith(tree, "sack"), tree.visualRect(rowWith(tree, "dagger")).center());
    EXPECT_THAT(toast(), testing::HasSubstr("cannot go inside"));
    dropRow(tree, rowWith(tree, "dagger"), tree.visualRect(rowWith(tree, "sack")).center());
    EXPECT_THAT(level().objects().contents(sack), testing::ElementsAre(dagger));
    dropRow(tree, rowWith(tree, "dagger"), tree.viewport()->rect().center());
    EXPECT_THAT(level().objects().onTile({12, 12}), testing::ElementsAre(sack, dagger));
    EXPECT_THAT(find<QWidget>("slotMeter").toolTip().toStdString(), testing::HasSubstr("766 of 768"));
}

TEST_F(ObjectWindowTest, ARecipeAsksForItsTilesAndBuildsInOneStep) {
    QWidget& recipes = panel("recipes");
    click(find<QPushButton>("pointOut", &recipes));
    clickMap(pointOf(Cell{10, 12}));
    EXPECT_FALSE(find<QPushButton>("build", &recipes).isEnabled());
    clickMap(pointOf(Cell{15, 15}));
    click(find<QPushButton>("build", &recipes));
    EXPECT_EQ(level().describe(editor().selection().things.at(0)), "When used, toggle the portcullis at 15,15");
    press(QKeySequence("Ctrl+Z"));
    EXPECT_EQ(bytes(), original);
}

TEST_F(ObjectWindowTest, FindListsAndReplaces) {
    const Slot first = put(ItemId{0x05}, {12, 12});
    const Slot second = put(ItemId{0x05}, {13, 12});
    press(QKeySequence("Ctrl+F"));
    type("sword");
    auto& replacement = find<QWidget>("replacement", &panel("find"));
    find<QComboBox>({}, &replacement).setFocus();
    type("Cond");
    find<QSpinBox>({}, &replacement).setFocus();
    press(QKeySequence::SelectAll);
    type("63");
    settle();
    click(find<QPushButton>("replaceAll"));
    EXPECT_EQ(level().objects().get(first, objectBits::quality), 63);
    EXPECT_EQ(level().objects().get(second, objectBits::quality), 63);
}

TEST_F(ObjectWindowTest, TheKeysViewGoesToALock) {
    const Slot door = put(items::door, {12, 12});
    const Slot key = put(items::key, {16, 16});
    press(Qt::Key_K);
    drag(canvas(), pointOf(key), pointOf(door));
    editor().stepLevel(1);
    auto& tree = find<QTreeView>({}, &panel("keys"));
    clickRow(tree, rowWith(tree, "door"));
    EXPECT_EQ(level().id(), LevelId{1});
    EXPECT_EQ(editor().selection(), Selection::of(thingOf(door)));
}

} // namespace stygian::test
