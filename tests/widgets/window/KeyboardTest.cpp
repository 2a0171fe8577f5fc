#include "editor-core/editing/ToolBox.h"
#include "editor-core/games/Games.h"
#include "tests/support/Samples.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/features/files/FileCommands.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSlider>
#include <QAccessible>
#include <QComboBox>
#include <QDockWidget>
#include <QLineEdit>
#include <QScrollBar>
#include <QToolBar>

namespace stygian::test {
namespace {

QString pathOf(const QWidget* widget) {
    const QString own = widget->objectName().isEmpty() ? widget->metaObject()->className() : widget->objectName();
    return widget->isWindow() ? own : pathOf(widget->parentWidget()) + '/' + own;
}

/// What a screen reader would have nothing to say of.
QStringList namelessIn(const QWidget& root) {
    QStringList found;
    for (QWidget* widget : root.findChildren<QWidget*>()) {
        const bool isControl = (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr;
        const bool isButton = qobject_cast<QAbstractButton*>(widget) != nullptr && widget->focusPolicy() != Qt::NoFocus;
        if ((isControl || isButton) && widget->isVisible()) {
            // Qt gives a combo box's value for its name, and leaves it to a label to say what it is.
            const QAccessibleInterface& face = *QAccessible::queryAccessibleInterface(widget);
            const bool isNamed =
                qobject_cast<QComboBox*>(widget) != nullptr
                    ? !widget->accessibleName().isEmpty() || !face.relations(QAccessible::Label).isEmpty()
                    : !face.text(QAccessible::Name).isEmpty();
            found += isNamed || widget->inherits("QTabBar") ? QStringList() : QStringList(pathOf(widget));
        }
    }
    return found;
}

} // namespace

TEST(Keyboard, EveryControlOfEveryGameHasAnAccessibleName) {
    const WindowRig rig;
    const QTemporaryDir samples;
    QStringList nameless;
    for (const char* gameId : {"uw1", "uw2", "wolf3d", "ultima7"}) {
        copySample(gameId, samples.filePath(gameId));
        rig.window->files().open(samples.filePath(gameId) + (gameId[0] == 'u' && gameId[1] == 'w' ? "/SAVE1" : ""));
        rig.editor().select(Selection::of(rig.editor().level()->things().front().id));
        for (QAction* action : rig.window->workbench().actions()) {
            if (action->isVisible() && action->objectName().startsWith("panel.")) {
                nameless += namelessIn(*rig.panel(action->objectName().mid(6)).window());
            } else if (action->isVisible() && action->objectName().startsWith("page.")) {
                action->trigger();
                WindowRig::settle();
                nameless += namelessIn(*rig.window);
            }
        }
    }
    nameless.removeDuplicates();
    EXPECT_EQ(nameless.join('\n').toStdString(), "");
}

TEST(Keyboard, CtrlTabVisitsEveryOpenPanelAndComesBackToTheMap) {
    const WindowRig rig;
    rig.editor().select(Selection::of(TestLevel::room));
    WindowRig::settle();
    QStringList unvisited{"brushBar"};
    for (const QDockWidget* dock : rig.window->findChildren<QDockWidget*>()) {
        unvisited +=
            dock->isHidden() || dock->objectName() == "minimapDock" ? QStringList() : QStringList(dock->objectName());
    }
    ASSERT_GT(unvisited.size(), 5);
    for (int step = 0; step == 0 || (step < 30 && !rig.canvas().hasFocus()); ++step) {
        WindowRig::press(QKeySequence("Ctrl+Tab"));
        unvisited.removeIf(
            [&](const QString& name) { return rig.find<QWidget>(name).isAncestorOf(QApplication::focusWidget()); });
    }
    EXPECT_EQ(unvisited, QStringList());
    EXPECT_TRUE(rig.canvas().hasFocus());

    rig.trigger("panel.find");
    EXPECT_TRUE(rig.find<QWidget>("find").isAncestorOf(QApplication::focusWidget()));
    WindowRig::press(QKeySequence("Ctrl+M"));
    EXPECT_TRUE(rig.canvas().hasFocus());
}

TEST(Keyboard, TheSearchBringsAPanelToTheFrontAndDownLeadsIntoItsList) {
    const WindowRig rig;
    rig.panel("stamps");
    rig.withDialog([] { WindowRig::press(QKeySequence("Ctrl+Shift+P")); },
                   [](QWidget& search) {
                       QTest::keyClicks(search.focusWidget(), "palette");
                       QTest::keyClick(search.focusWidget(), Qt::Key_Return);
                   });
    WindowRig::settle();
    WindowRig::type("lever");
    WindowRig::press(Qt::Key_Down);
    EXPECT_EQ(rig.editor().tools().kind(), KindId{0x175});
    EXPECT_TRUE(QApplication::focusWidget()->inherits("QListView"));
}

TEST(Keyboard, CarvesARoomAndSelectsAnObjectWithoutTheMouse) {
    const WindowRig rig;
    const auto goTo = [](const QString& tile) {
        WindowRig::press(QKeySequence("Ctrl+G"));
        WindowRig::type(tile);
        WindowRig::press(Qt::Key_Return);
    };
    const int openBefore = rig.level().openCellCount();
    goTo("30,30");
    WindowRig::press(QKeySequence("M, Ctrl+Shift+Right, Ctrl+Shift+Right, Ctrl+Shift+Up"));
    WindowRig::press(QKeySequence("Shift+Return"));
    EXPECT_EQ(rig.level().openCellCount(), openBefore + 6);
    EXPECT_EQ(rig.level().usedArea().last(), (Cell{32, 31}));
    EXPECT_EQ(rig.project().history().stack().count(), 1);

    const uw::Slot axe = rig.put(uw::ItemId{0}, {12, 13});
    goTo("12,12");
    WindowRig::press(QKeySequence("V, Ctrl+Up, Shift+Return"));
    EXPECT_EQ(rig.editor().selection(), Selection::of(uw::thingOf(axe)));
}

} // namespace stygian::test
