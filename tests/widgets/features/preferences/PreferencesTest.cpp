#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Progress.h"
#include "tests/support/Manual.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/common/LongTask.h"
#include "widgets/common/keys/PanelKeys.h"
#include "widgets/features/files/FileCommands.h"
#include "widgets/features/preferences/Language.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTextBrowser>
#include <QTreeWidget>

namespace stygian::test {
namespace {

class Preferences : public testing::Test, public WindowRig {
public:
    void inKeysPage(const std::function<void(QWidget&)>& act) const {
        withDialog([] { press(QKeySequence("Ctrl+,")); },
                   [&](QWidget& dialog) {
                       find<QTabWidget>({}, &dialog).setCurrentIndex(1);
                       act(dialog);
                       dialog.close();
                   });
    }
    void giveKey(QWidget& dialog, const QString& action, const QKeySequence& key) const {
        click(find<QLineEdit>("keySearch", &dialog));
        press(QKeySequence::SelectAll);
        type(action);
        press(Qt::Key_Tab);
        press(Qt::Key_Return);
        press(key);
        settle();
    }
    std::string note(const QWidget& dialog) const { return find<QLabel>("keyNote", &dialog).text().toStdString(); }
};

TEST_F(Preferences, EveryActionCanBeReboundAndNoDefaultKeysConflict) {
    std::vector<KeyBinding> bindings = keyBindingsIn(*window);
    for (const QAction* action : window->workbench().actions()) {
        const QString id = action->objectName().replace("exportFolder", "export");
        EXPECT_EQ(std::ranges::count(bindings, id, &KeyBinding::id), 1) << id.toStdString();
    }
    std::ranges::copy(panelKeyBindings(), std::back_inserter(bindings));
    const QSettings settings;
    for (const KeyBinding& one : bindings) {
        for (const KeyBinding& other : bindings) {
            EXPECT_FALSE(one.conflictsWith(other, settings))
                << one.id.toStdString() << " and " << other.id.toStdString();
        }
    }
}

TEST_F(Preferences, ANewKeyWorksAtOnceAndAfterARestartUntilItIsReset) {
    inKeysPage([&](QWidget& dialog) { giveKey(dialog, "corridor", Qt::Key_J); });
    EXPECT_THAT(find<QAction>("tool.corridor").toolTip().toStdString(), testing::StartsWith("Corridor (J)\n"));
    press(Qt::Key_C);
    EXPECT_EQ(editor().tools().current(), ToolId::Select);
    press(Qt::Key_J);
    EXPECT_EQ(editor().tools().current(), ToolId::Corridor);

    window.reset();
    window = std::make_unique<MainWindow>(windowsEditor);
    window->show();
    activate();
    EXPECT_EQ(find<QAction>("tool.corridor").shortcuts(), Keys{Qt::Key_J});
    inKeysPage([&](QWidget& dialog) { click(find<QPushButton>("resetAllKeys", &dialog)); });
    EXPECT_EQ(find<QAction>("tool.corridor").shortcuts(), Keys{Qt::Key_C});
    EXPECT_FALSE(QSettings().contains("keys/tool.corridor"));
}

TEST_F(Preferences, AConflictIsNamedAndMarkedUntilOneKeyGoes) {
    inKeysPage([&](QWidget& dialog) {
        const auto& list = find<QTreeWidget>("keyList", &dialog);
        const auto isMarked = [&] { return !list.findItems("Ellipse", Qt::MatchExactly).at(0)->icon(2).isNull(); };
        giveKey(dialog, "corridor", QKeySequence("Shift+P"));
        EXPECT_EQ(note(dialog), "Conflict: the same key belongs to Ellipse.");
        EXPECT_TRUE(isMarked());
        click(find<QPushButton>("clearKeys", &dialog));
        EXPECT_FALSE(isMarked());
    });
    EXPECT_TRUE(find<QAction>("tool.corridor").shortcuts().isEmpty());
}

TEST_F(Preferences, StoredKeysThatMakeNoSenseAreLeftOut) {
    const KeyBinding binding{"tool.line", {}, {Qt::Key_L}};
    QSettings().setValue("keys/tool.line", "Strg+Wumms; ctrl+j");
    EXPECT_EQ(binding.keys(), Keys{QKeySequence("Ctrl+J")});
}

TEST_F(Preferences, ThemeAndLanguageAreChosenAndKept) {
    withDialog([this] { trigger("edit.preferences"); },
               [&](QWidget& dialog) {
                   for (const char* name : {"theme", "language", "language"}) {
                       find<QComboBox>(name, &dialog).setFocus();
                       press(Qt::Key_Down);
                   }
                   dialog.close();
               });
    EXPECT_GT(QApplication::palette().color(QPalette::Window).lightness(), 200);
    EXPECT_EQ(QSettings().value("theme").toString(), "light");
    EXPECT_EQ(chosenLanguage(), "de");
    trigger("theme.dark");
}

TEST(Manual, F1OpensEveryPageWithASearch) {
    const WindowRig rig;
    WindowRig::press(Qt::Key_F1);
    const auto& manual = rig.find<QWidget>("manual");
    const auto& text = rig.find<QTextBrowser>({}, &manual);
    EXPECT_TRUE(manual.isVisible());
    EXPECT_THAT(text.toPlainText().toStdString(), testing::StartsWith("Tutorial"));
    EXPECT_EQ(rig.find<QListWidget>({}, &manual).count(), manualPages().size());
    QTest::keyClicks(&rig.find<QLineEdit>({}, &manual), "slot-free-twice");
    EXPECT_THAT(text.toPlainText().toStdString(), testing::StartsWith("Problems"));
    EXPECT_EQ(text.textCursor().selectedText(), "slot-free-twice");
}

TEST(LongTask, ShowsItsProgressAndCanBeCancelled) {
    const WindowRig rig;
    int reached = 0;
    const auto task = [&] {
        for (reached = 0; reached < 5000; ++reached) {
            reportProgress(0.5);
            if (auto* dialog = rig.window->findChild<QProgressDialog*>()) {
                EXPECT_EQ(dialog->value(), dialog->maximum() / 2);
                QTest::mouseClick(dialog->findChild<QPushButton*>(), Qt::LeftButton);
                std::ignore = QTest::qWaitFor([] {
                    reportProgress(0.5);
                    return false;
                });
            }
        }
    };
    EXPECT_TRUE(runLongTask(rig.window.get(), "Work", task, std::chrono::hours(1)));
    EXPECT_EQ(reached, 5000);
    EXPECT_FALSE(runLongTask(rig.window.get(), "Work", task, {}));
    EXPECT_EQ(reached, 0);
}

} // namespace
} // namespace stygian::test
