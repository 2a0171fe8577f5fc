#include "editor-core/document/Recovery.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/games/Games.h"
#include "tests/support/Layouts.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/common/Banner.h"
#include "widgets/features/files/FileCommands.h"

#include <QListWidget>
#include <QMenu>
#include <QProcess>
#include <QPushButton>
#include <QStandardPaths>

namespace stygian::test {

using testing::HasSubstr;

class SafetyTest : public testing::Test, public WindowRig {};

TEST_F(SafetyTest, TheChooserListsTheLevelSetsOfAShopsInstall) {
    const QTemporaryDir shop;
    writeShopInstall(Folder(shop.path()), "game.gog");
    withDialog([&] { window->files().openOrChoose(shop.path()); },
               [&](QWidget& dialog) {
                   auto& list = find<QListWidget>({}, &dialog);
                   EXPECT_EQ(list.count(), 2);
                   EXPECT_FALSE(list.item(1)->icon().isNull());
                   press(Qt::Key_Return);
               });
    EXPECT_THAT(find<Banner>("readOnlyBanner").text().toStdString(), HasSubstr("inside game.gog"));
    withDialog([] { press(QKeySequence("Ctrl+Alt+O")); },
               [&](QWidget& dialog) {
                   auto& list = find<QListWidget>({}, &dialog);
                   clickRow(list, rowWith(list, "Wren"));
                   press(Qt::Key_Return);
               });
    EXPECT_TRUE(project().isSavegame());
    EXPECT_FALSE(find<Banner>("readOnlyBanner").isVisible());
}

TEST_F(SafetyTest, AFileThatAnotherProgramChangesIsOfferedForReloadingAndNotOverwrittenUnasked) {
    game.set({15, 15}, cellField::height, 9);
    writeFileAtomically(ark, game.bytes());
    auto& banner = find<Banner>("changedBanner");
    ASSERT_TRUE(QTest::qWaitFor([&] { return banner.isVisible(); }, 20'000));
    put(uw::ItemId{0x80}, {12, 12});
    EXPECT_THAT(answer(QMessageBox::Cancel, [] { press(QKeySequence("Ctrl+S")); }), HasSubstr("another program"));
    EXPECT_EQ(readFile(ark), game.bytes());

    answer(QMessageBox::Discard, [&] { click(find<QPushButton>({}, &banner)); });
    EXPECT_EQ(level().tiles().height({15, 15}), 9);
    EXPECT_FALSE(banner.isVisible());
}

TEST_F(SafetyTest, ABackupIsRestoredFromItsDialog) {
    put(uw::ItemId{0x80}, {12, 12});
    press(QKeySequence("Ctrl+S"));
    withDialog([&] { trigger("file.backups"); },
               [&](QWidget& dialog) {
                   auto& list = find<QListWidget>({}, &dialog);
                   clickRow(list, rowWith(list, "first original"));
                   press(Qt::Key_Return);
               });
    EXPECT_EQ(readFile(ark), original);
    EXPECT_THAT(level().things(), testing::IsEmpty());
}

TEST_F(SafetyTest, ALetterTypedInAnOpenMenuGoesToTheMenuAndNotToTheTools) {
    const ToolId tool = editor().tools().current();
    press(QKeySequence("Alt+F"));
    ASSERT_TRUE(QTest::qWaitFor([] { return QApplication::activePopupWidget() != nullptr; }));
    press(Qt::Key_M);
    EXPECT_EQ(editor().tools().current(), tool);
    EXPECT_EQ(qobject_cast<QMenu*>(QApplication::activePopupWidget())->title(), "Open Sa&mple");
}

TEST_F(SafetyTest, PlayingWithoutTheProgramSaysHowToGetIt) {
    EXPECT_THAT(answer(QMessageBox::Ok, [] { press(Qt::Key_F5); }), HasSubstr("sold by GOG and Steam"));
}

TEST_F(SafetyTest, EditsSurviveAKillOfTheRealEditor) {
    if (QStandardPaths::findExecutable("xdotool").isEmpty() || QGuiApplication::platformName() != "xcb") {
        GTEST_SKIP() << "Skipped: typing into another program needs xdotool and an X display.";
    }
    window->hide();
    const QTemporaryDir settings;
    QProcess victim;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_CONFIG_HOME", settings.path());
    victim.setProcessEnvironment(environment);
    victim.start(STYGIAN_EDITOR, {game.folder.path()});
    ASSERT_TRUE(victim.waitForStarted());
    const auto isKept = [] { return !QDir(dataHome() + "/recovery").entryList({"*.recovery"}).isEmpty(); };
    // Keys are lost until the window has the focus, so type until the edit has been kept.
    for (int attempt = 0; attempt < 10 && !isKept(); ++attempt) {
        QProcess::execute(
            "xdotool", QString("search --sync --all --onlyvisible --pid %1 --name Stygian windowfocus --sync sleep 0.5")
                           .arg(victim.processId())
                           .split(' '));
        QProcess::execute("xdotool", QString("key ctrl+g 1 2 comma 1 4 Return plus").split(' '));
        std::ignore = QTest::qWaitFor(isKept, 5000);
    }
    EXPECT_THAT(abandonedRecoveryFiles(), testing::IsEmpty());
    victim.kill();
    victim.waitForFinished();
    ASSERT_EQ(abandonedRecoveryFiles().size(), 1);
    EXPECT_EQ(readFile(ark), original);

    window.reset();
    answer(QMessageBox::Yes, [&] {
        window = std::make_unique<MainWindow>(windowsEditor);
        window->show();
        QCoreApplication::processEvents();
    });
    EXPECT_GT(level().tiles().height({12, 14}), TestLevel::roomHeight);
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_THAT(abandonedRecoveryFiles(), testing::IsEmpty());
}

} // namespace stygian::test
