#include "widgets/games/underworld/conversations/ConversationPage.h"

#include "editor-core/games/underworld/features/conversations/Talkers.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "tests/support/Samples.h"
#include "tests/support/TestEnvironment.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/features/files/FileCommands.h"
#include "widgets/games/underworld/conversations/ConversationCode.h"

#include <QLabel>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>
#include <QTextBrowser>
#include <QToolButton>
#include <QTreeWidget>
#include <Qsci/qsciscintilla.h>

namespace stygian::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using uw::cnv::TalkSlot;

class ConversationWindow : public testing::Test, public WindowRig {
protected:
    ConversationWindow() { window->files().open(copySample(uw::Edition::Uw1, Folder(folder.path()))); }
    void TearDown() override { editor().setProject(nullptr); }

    uw::cnv::Conversations& conversations() const { return project().part<uw::cnv::Conversations>(); }
    QsciScintilla& area() const { return find<ConversationCode>().area(); }
    std::string transcript() const { return find<QTextBrowser>("transcript").toPlainText().toStdString(); }
    std::string label(const QString& name) const { return find<QLabel>(name).text().toStdString(); }

    void awaitGameWindow() const {
        auto& gameWindow = find<QWidget>("gameWindow");
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&gameWindow));
        gameWindow.activateWindow();
        ASSERT_TRUE(QTest::qWaitFor([&] { return QGuiApplication::focusWindow() == gameWindow.windowHandle(); }));
        settle();
    }
    void openWarden() const {
        const uw::cnv::Talker warden = uw::cnv::talkersOf(project(), TalkSlot{1}).at(0);
        editor().goTo(warden.level, Selection::of(uw::thingOf(warden.critter)));
        settle();
        click(find<QPushButton>("critterConversation"));
        awaitGameWindow();
    }
    /// In place of all that is there.
    void write(const QString& source) const {
        click(*area().viewport());
        press(QKeySequence::SelectAll);
        for (const QString& line : source.split('\n')) {
            type(line + ' ');
            press(Qt::Key_Return);
        }
    }
    void pressButton(const QString& name) const {
        settle();
        click(find<QAbstractButton>(name));
    }

    QTemporaryDir folder;
};

TEST_F(ConversationWindow, TheWardenIsOpenedFromTheInspectorAndHandsOverHisKey) {
    openWarden();
    pressButton("talkRun");
    EXPECT_THAT(transcript(), HasSubstr("I am Oswy"));
    pressButton("answer3");
    EXPECT_THAT(transcript(), Not(HasSubstr("Take this key")));
    press(Qt::Key_Return);
    EXPECT_THAT(transcript(), HasSubstr("Take this key"));
    press(Qt::Key_3);
    EXPECT_THAT(label("talkState"), HasSubstr("ended"));
    pressButton("talkRun");
    EXPECT_THAT(transcript(), HasSubstr("Back again"));
    EXPECT_FALSE(project().isModified());
}

TEST_F(ConversationWindow, TypedSourceIsSavedUndoneAndShownAsAssembly) {
    openWarden();
    const QString before = area().text();
    write("function main() { say \"Hi.\"; } // Mine");
    // Conversations lie outside the savegame that was opened, so Save asks.
    withDialog([] { press(QKeySequence::Save); }, [](QWidget& /*question*/) { press(Qt::Key_Return); });
    awaitGameWindow();
    EXPECT_FALSE(project().isModified());
    EXPECT_EQ(conversations().program(TalkSlot{1}).value().strings, QStringList({"", "Hi."}));

    auto& views = find<QTabBar>("sourceViews");
    mouse(QTest::MouseClick, views, views.tabRect(1).center());
    EXPECT_THAT(area().text().simplified().toStdString(), HasSubstr("PUSHI \"Hi.\" SAY_OP"));
    mouse(QTest::MouseClick, views, views.tabRect(0).center());
    EXPECT_THAT(area().text().toStdString(), HasSubstr("// Mine"));
    editor().undo();
    settle();
    EXPECT_EQ(area().text(), before);
}

TEST_F(ConversationWindow, AMistakeIsMarkedOnItsLineAndItsTextOutlastsLeavingAndSaving) {
    openWarden();
    write("function main() {\nzz = 1;\n}");
    press(Qt::CTRL | Qt::Key_Return);
    EXPECT_THAT(area().annotation(1).toStdString(), HasSubstr("no variable zz"));
    auto& list = find<QTreeWidget>("conversationList");
    clickRow(list, rowWith(list, "Snagtooth"));
    settle();
    EXPECT_THAT(area().text().toStdString(), HasSubstr("Snagtooth cooks"));
    EXPECT_THAT(answer(QMessageBox::Cancel, [&] { trigger("file.save"); }), HasSubstr("Warden Oswy"));
    awaitGameWindow();
    clickRow(list, rowWith(list, "Warden"));
    settle();
    EXPECT_THAT(area().text().toStdString(), HasSubstr("zz = 1"));
    pressButton("revertSource");
    EXPECT_THAT(area().text().toStdString(), HasSubstr("I am Oswy"));
    EXPECT_FALSE(project().isModified());
}

TEST_F(ConversationWindow, AnEndlessLoopIsStoppedPausedSteppedAndItsGlobalChanged) {
    openWarden();
    write("global n; function main() { while (n < 9) {\nn = 1;\n} say \"Out at @{n}.\"; }");
    pressButton("talkRun");
    settle();
    EXPECT_THAT(label("talkState"), HasSubstr("Running"));
    pressButton("talkStop");
    EXPECT_THAT(label("talkState"), HasSubstr("ended"));

    find<ConversationCode>().goToLine(2);
    press(Qt::Key_F9);
    press(Qt::Key_F8);
    EXPECT_EQ(label("talkState"), "Paused before line 2.");
    press(Qt::Key_F10);
    EXPECT_EQ(label("talkState"), "Paused before line 1.");
    auto& values = find<QTreeWidget>("talkValues");
    clickRow(values, values.model()->index(0, 1, values.model()->index(0, 0)));
    type("12");
    press(Qt::Key_Return);
    pressButton("talkRun");
    EXPECT_EQ(transcript(), "Out at 12.");
}

TEST_F(ConversationWindow, ANewConversationIsGivenToTheSelectedCritterInOneStep) {
    const uw::Slot critter = put(uw::ItemId{0x46}, {32, 16});
    withDialog([&] { trigger("object.newConversation"); },
               [&](QWidget&) {
                   type("Nib");
                   press(Qt::Key_Return);
               });
    awaitGameWindow();
    pressButton("talkRun");
    pressButton("answer1");
    EXPECT_THAT(transcript(), HasSubstr("I am Nib."));
    EXPECT_EQ(level().objects().get(critter, uw::mobileBits::conversation), 6);
    editor().undo();
    settle();
    EXPECT_EQ(conversations().usedSlots().size(), 5U);
    EXPECT_EQ(level().objects().get(critter, uw::mobileBits::conversation), 0);
}

TEST_F(ConversationWindow, ASavedGlobalIsTypedIntoTheGrid) {
    trigger("page.globals");
    awaitGameWindow();
    auto& grid = find<QTableView>("globalsGrid");
    clickRow(grid, grid.model()->index(2, 31));
    type("7");
    press(QKeySequence::Save);
    const uw::cnv::GlobalsFile saved(uw::cnv::GlobalsForm::Values, readFile(folder.filePath("SAVE1/BGLOBALS.DAT")));
    EXPECT_EQ(saved.find(TalkSlot{3})->values.at(31), 7);
}

} // namespace
} // namespace stygian::test
