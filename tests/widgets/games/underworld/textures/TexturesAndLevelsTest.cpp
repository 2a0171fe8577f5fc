#include "editor-core/editing/ToolBox.h"
#include "tests/widgets/WindowRig.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QPushButton>

#include <set>

namespace stygian::test {
namespace {

class TexturesAndLevelsTest : public testing::Test, public WindowRig {
public:
    int floorAt(Cell cell) const {
        return raw(level().mapping().texture(uw::TextureRole::Floor, level().tiles().get(cell, uw::tileBits::floor)));
    }
    void clickSwatch(const QWidget& parent, int row, Qt::KeyboardModifiers modifiers = {}) const {
        auto& grid = *parent.findChild<QListView*>();
        grid.scrollTo(grid.model()->index(row, 0));
        mouse(QTest::MouseClick, *grid.viewport(), grid.visualRect(grid.model()->index(row, 0)).center(),
              Qt::LeftButton, modifiers);
        settle();
    }
    void confirm(QWidget& dialog) const { click(*find<QDialogButtonBox>({}, &dialog).button(QDialogButtonBox::Ok)); }
};

TEST_F(TexturesAndLevelsTest, CtrlClickMixesTextures) {
    clickSwatch(panel("textures"), 2);
    clickSwatch(panel("textures"), 4, Qt::ControlModifier);
    drag(canvas(), pointOf(Cell{10, 11}), pointOf(Cell{21, 11}));
    std::set<int> painted;
    for (const Cell cell : CellSet(Area{10, 11, 12, 1})) {
        painted.insert(floorAt(cell));
    }
    EXPECT_THAT(painted, testing::ElementsAre(2, 4));
}

TEST_F(TexturesAndLevelsTest, AFullLevelOffersToReplaceAnEntry) {
    editor().perform("Fill", [&] {
        for (int entry = 0; entry < 10; ++entry) {
            level().tiles().set({10 + entry, 10}, uw::tileBits::floor, entry);
        }
    });
    find<QComboBox>("textureScope").setCurrentIndex(1);
    clickSwatch(panel("textures"), 37);
    EXPECT_EQ(find<QComboBox>({}, &find<QWidget>("floorTexture", &find<QWidget>("brushBar"))).currentText(),
              level().art().textureName(uw::TextureRole::Floor, uw::TextureNumber{37}));
    clickMap(pointOf(Cell{15, 15}));
    EXPECT_THAT(toast(), testing::HasSubstr("no floor entry free"));
    withDialog([&] { click(find<QPushButton>("makeRoom")); },
               [&](QWidget& dialog) {
                   clickSwatch(dialog, 4);
                   confirm(dialog);
               });
    clickMap(pointOf(Cell{16, 16}));
    EXPECT_EQ(floorAt({16, 16}), 37);
}

TEST_F(TexturesAndLevelsTest, ReplacingInAllLevelsIsOneStep) {
    clickSwatch(panel("textures"), 0);
    QMenu& menu = *find<QPushButton>("textureMenu").menu();
    menu.popup(window->geometry().center());
    ASSERT_TRUE(QTest::qWaitForWindowExposed(&menu));
    const QPoint entry = menu.actionGeometry(&find<QAction>("texture.replaceEverywhere")).center();
    withDialog([&] { QTest::mouseClick(&menu, Qt::LeftButton, {}, entry); },
               [&](QWidget& dialog) {
                   clickSwatch(dialog, 37);
                   confirm(dialog);
               });
    editor().showLevel(LevelId{2});
    EXPECT_EQ(floorAt({15, 15}), 37);
    editor().undo();
    EXPECT_EQ(bytes(), original);
}

TEST_F(TexturesAndLevelsTest, AnAddedLevelIsShownAndUndone) {
    withDialog([&] { trigger("level.add"); }, [&](QWidget& dialog) { confirm(dialog); });
    EXPECT_EQ(level().id(), LevelId{3});
    settle();
    press(QKeySequence::Undo);
    settle();
    EXPECT_EQ(level().id(), LevelId{1});
    EXPECT_EQ(bytes(), original);
}

TEST_F(TexturesAndLevelsTest, ANewDungeonIsReadyToCarve) {
    withDialog([&] { press(QKeySequence("Ctrl+N")); },
               [&](QWidget& dialog) {
                   click(find<QLineEdit>({}, &dialog));
                   press(QKeySequence::SelectAll);
                   type(game.folder.filePath("mine"));
                   confirm(dialog);
               });
    settle();
    drag(canvas(), pointOf(Cell{32, 4}), pointOf(Cell{33, 5}));
    EXPECT_EQ(project().path(), game.folder.filePath("mine/LEV.ARK"));
    EXPECT_EQ(level().look({33, 5}).shape, CellShape::Open);
    EXPECT_EQ(level().look({33, 5}).height, level().look({32, 2}).height);
}

} // namespace
} // namespace stygian::test
