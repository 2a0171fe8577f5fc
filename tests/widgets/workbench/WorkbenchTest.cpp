#include "editor-core/editing/ToolBox.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/features/files/FileCommands.h"
#include "widgets/games/ultima7/U7Workbench.h"
#include "widgets/games/underworld/common/UwWorkbench.h"

#include <QLabel>
#include <QMenu>

namespace stygian::test {
namespace {

class WorkbenchTest : public testing::Test, public WindowRig {
protected:
    Workbench& workbench() const { return window->workbench(); }

    /// The ids of what can be seen, with "|" for a separator.
    static std::string idsIn(const QMenu& menu) {
        QStringList ids;
        for (const QAction* action : menu.actions()) {
            if (action->isVisible() && (action->isSeparator() || !action->objectName().isEmpty())) {
                ids += action->isSeparator() ? "|" : action->objectName();
            }
        }
        return ids.join(' ').toStdString();
    }

    std::string mapMenu() const {
        mouse(QTest::MouseClick, canvas(), canvas().rect().center(), Qt::RightButton);
        auto& menu = find<QMenu>({}, &canvas());
        std::string ids = idsIn(menu);
        delete &menu;
        return ids;
    }
};

TEST_F(WorkbenchTest, AGameSeesOnlyItsOwnProjectAndOffersItsActionsOnlyThere) {
    const UwWorkbench underworld(workbench());
    const U7Workbench ultima7(workbench());
    const u7::U7Project* handed = nullptr;
    ultima7.addAction(Menu::Edit, {"test.own", "Own", {}, {Qt::Key_F12}}, [&](u7::U7Project& own) { handed = &own; });
    EXPECT_EQ(underworld.level(), editor().level());
    EXPECT_EQ(ultima7.project(), nullptr);
    EXPECT_EQ(ultima7.level(), nullptr);
    press(Qt::Key_F12);
    EXPECT_EQ(handed, nullptr);

    ASSERT_TRUE(window->files().openSample("ultima7"));
    press(Qt::Key_F12);
    EXPECT_EQ(handed, editor().project());
    EXPECT_EQ(underworld.project(), nullptr);
    EXPECT_FALSE(workbench().action("file.export").isVisible());
    EXPECT_TRUE(workbench().action("file.exportFolder").isVisible());
}

TEST_F(WorkbenchTest, AServiceIsOfferedWhileItLives) {
    EXPECT_THROW(workbench().service<QLabel>(), std::logic_error);
    {
        QLabel label;
        workbench().provide(&label);
        EXPECT_EQ(&workbench().service<QLabel>(), &label);
    }
    EXPECT_EQ(workbench().findService<QLabel>(), nullptr);
}

TEST_F(WorkbenchTest, EachGameAddsItsOwnEntriesToTheMapsMenu) {
    EXPECT_THAT(mapMenu(), testing::AllOf(testing::StartsWith("play.fromHere |"), testing::EndsWith("edit.keepStamp")));
    ASSERT_TRUE(window->files().openSample("ultima7"));
    EXPECT_THAT(mapMenu(),
                testing::AllOf(testing::StartsWith("|"), testing::EndsWith("shape.findUses chunk.makeUnique")));
}

TEST_F(WorkbenchTest, ToolsStandInTheirGroups) {
    EXPECT_THAT(idsIn(workbench().menu(Menu::Tools)),
                testing::StartsWith("tool.select tool.select-rectangle tool.wand tool.select-same | "
                                    "tool.brush tool.line tool.rectangle tool.ellipse tool.fill tool.eraser | "
                                    "tool.room tool.corridor tool.smooth tool.ramp tool.stairs | "
                                    "tool.place tool.link | brush.larger"));
}

TEST_F(WorkbenchTest, TheStatusBarNamesWhatSaveWroteUntilTheNextEdit) {
    put(uw::ItemId{0x80}, {12, 12});
    press(QKeySequence("Ctrl+S"));
    const auto& status = find<QLabel>("statusMessage");
    EXPECT_TRUE(status.isVisible());
    EXPECT_EQ(status.text(), QDir::toNativeSeparators("Saved DATA/LEV.ARK."));
    put(uw::ItemId{0x80}, {13, 12});
    EXPECT_FALSE(status.isVisible());
    EXPECT_TRUE(find<QLabel>("readOut").isVisible());
}

} // namespace
} // namespace stygian::test
