#include "editor-core/document/Saving.h"
#include "editor-core/editing/ViewState.h"
#include "editor-core/exchange/mods/Mod.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/common/code/CodeEditor.h"
#include "widgets/features/compare/ComparePanel.h"
#include "widgets/features/compare/ModsFeature.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProgressDialog>
#include <QPushButton>
#include <QTimer>
#include <QTreeView>
#include <Qsci/qsciscintilla.h>

namespace stygian::test {

using testing::HasSubstr;

class ScriptingWindowTest : public testing::Test, public WindowRig {
protected:
    CodeEditor& openConsole(const QString& text) const {
        press(QKeySequence("Ctrl+Shift+J"));
        auto& code = find<CodeEditor>({}, &panel("console"));
        code.setText(text);
        return code;
    }

    std::string output() const { return find<QPlainTextEdit>("scriptOutput").toPlainText().toStdString(); }
    int heightAt(Cell cell) const { return level().tiles().height(cell); }

    void raise(Cell cell, int height) const {
        editor().perform("Raise", [&] { level().tiles().set(cell, uw::tileBits::height, height); });
    }
};

TEST_F(ScriptingWindowTest, TheConsoleCompletesAndRunsAsOneUndoStep) {
    editor().select(Selection::of(Area{12, 12, 2, 1}));
    CodeEditor& code = openConsole({});
    ASSERT_TRUE(QTest::qWaitFor([&] {
        code.setText({});
        type("selec");
        return code.area().isListActive();
    }));
    QTest::keyClick(&code.area(), Qt::Key_Tab);
    type(".tiles.forEach(t => { t.height = 7; console.log(t.x); });");
    press(QKeySequence("Ctrl+Return"));
    EXPECT_THAT(output(), testing::StartsWith("12\n13\n"));
    EXPECT_EQ(heightAt({13, 12}), 7);
    trigger("edit.undo");
    EXPECT_EQ(bytes(), original);
}

TEST_F(ScriptingWindowTest, AnErrorIsMarkedOnItsLineAndChangesNothing) {
    const CodeEditor& code = openConsole("selection.level.tile(12, 12).height = 7;\nproject.level('<b>');");
    click(find<QPushButton>("runScript"));
    EXPECT_THAT(output(), HasSubstr("script:2: "));
    EXPECT_THAT(code.area().annotation(1).toStdString(), HasSubstr("“<b>”"));
    EXPECT_EQ(bytes(), original);
    EXPECT_FALSE(project().isModified());
}

TEST_F(ScriptingWindowTest, CancelStopsAnEndlessScriptAndChangesNothing) {
    editor().select(Selection::of(uw::thingOf(put(uw::ItemId{3}, {12, 12}))));
    const Bytes before = bytes();
    openConsole("selection.objects[0].remove(); for (;;) { selection.level.tile(12, 12).height ^= 1; }");
    QTimer canceller;
    QObject::connect(&canceller, &QTimer::timeout, [this] {
        if (auto* progress = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget())) {
            click(find<QPushButton>({}, progress));
        }
    });
    canceller.start(100);
    click(find<QPushButton>("runScript"));
    EXPECT_THAT(output(), HasSubstr("cancelled"));
    EXPECT_EQ(bytes(), before);
}

TEST_F(ScriptingWindowTest, DifferencesAreListedMarkedAndTakenOver) {
    raise({12, 12}, 6);
    trigger("compare.saved");
    put(uw::ItemId{3}, {15, 15});
    QTreeView& list = static_cast<ComparePanel&>(panel("compare")).view();
    ASSERT_TRUE(QTest::qWaitFor([&] { return list.model()->rowCount() == 2; }));
    EXPECT_EQ(editor().view().marks().at("compare").size(), 2);

    clickRow(list, rowWith(list, "Tile 12,12: height 6 here, 4 there"));
    EXPECT_EQ(editor().selection(), Selection::of(Area::of({12, 12})));
    click(find<QPushButton>("takeOver"));
    EXPECT_EQ(heightAt({12, 12}), 4);
    EXPECT_EQ(level().things().size(), 1);
    trigger("edit.undo");
    EXPECT_EQ(heightAt({12, 12}), 6);

    save(project());
    EXPECT_TRUE(QTest::qWaitFor([&] { return list.model()->rowCount() == 0; }));
    EXPECT_THAT(editor().view().marks().at("compare"), testing::IsEmpty());
}

TEST_F(ScriptingWindowTest, AModIsExportedAndAppliedWithItsConflictsShown) {
    const QString path = game.folder.filePath("ledge.stygianmod");
    raise({12, 12}, 6);
    raise({13, 12}, 6);
    withDialog([&] { trigger("mods.export"); },
               [&](QWidget& dialog) {
                   QTest::keyClicks(&find<QLineEdit>("modName", &dialog), "Ledge");
                   find<QLineEdit>("modPath", &dialog).setText(path);
                   QTest::keyClick(&dialog, Qt::Key_Return);
               });
    EXPECT_EQ(readMod(path).info.title(), "Ledge 1.0");

    project().history().stack().setIndex(0);
    raise({13, 12}, 2);
    withDialog([&] { offerMods(window->workbench(), {path}); },
               [&](QWidget& dialog) {
                   EXPECT_THAT(find<QListWidget>({}, &dialog).item(0)->text().toStdString(),
                               HasSubstr("tile 13,12, height"));
                   click(find<QPushButton>("applyMods", &dialog));
               });
    EXPECT_EQ(heightAt({12, 12}), 6);
    EXPECT_EQ(heightAt({13, 12}), 2);
    trigger("edit.undo");
    EXPECT_EQ(heightAt({12, 12}), 4);
}

} // namespace stygian::test
