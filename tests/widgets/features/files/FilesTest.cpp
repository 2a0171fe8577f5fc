#include "editor-core/editing/ViewState.h"
#include "editor-core/games/Games.h"
#include "tests/support/Samples.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/features/files/FileCommands.h"

#include <QAbstractButton>
#include <QDockWidget>
#include <QLabel>
#include <QMimeData>
#include <QRadioButton>
#include <QSettings>
#include <QTableView>
#include <QTimer>

namespace stygian::test {

using testing::HasSubstr;

class WindowFilesTest : public testing::Test, public WindowRig {};

TEST_F(WindowFilesTest, ClosingWithEditsAsks) {
    put(uw::ItemId{0x80}, {12, 12});
    answer(QMessageBox::Cancel, [&] { window->close(); });
    EXPECT_TRUE(window->isVisible());
    answer(QMessageBox::Save, [&] { window->close(); });
    EXPECT_FALSE(window->isVisible());
    EXPECT_NE(readFile(ark), original);
}

TEST_F(WindowFilesTest, AFailedSaveKeepsTheWindowAndTheEdits) {
    put(uw::ItemId{0x80}, {12, 12});
    QFile::remove(ark);
    QDir().mkdir(ark);
    std::string message;
    // Each further box opens only after the one before has closed: the file has changed, and then it cannot be written.
    QTimer dismiss;
    QObject::connect(&dismiss, &QTimer::timeout, [&] {
        auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        if (box != nullptr && box->icon() == QMessageBox::Critical) {
            message = box->text().toStdString();
            box->accept();
        } else if (box != nullptr && box->text().contains("another program")) {
            box->button(QMessageBox::Yes)->click();
        }
    });
    dismiss.start(10);
    answer(QMessageBox::Save, [&] { window->close(); });
    EXPECT_THAT(message, HasSubstr("LEV.ARK"));
    EXPECT_TRUE(window->isVisible());
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(WindowFilesTest, ABadFileIsReportedAndCostsNothing) {
    put(uw::ItemId{0x80}, {12, 12});
    writeFileAtomically(game.folder.filePath("<b>.ark"), Bytes{});
    EXPECT_THAT(answer(QMessageBox::Ok, [&] { window->files().open(game.folder.filePath("<b>.ark")); }),
                HasSubstr("&lt;b&gt;.ark: the file is empty"));
    EXPECT_EQ(level().things().size(), 1);
}

TEST_F(WindowFilesTest, DroppingAFolderOpensIt) {
    const TestLevel other(uw::Edition::Uw2);
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(other.folder.path())});
    QDragEnterEvent enter(window->rect().center(), Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop(window->rect().center(), Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window->windowHandle(), &enter);
    QApplication::sendEvent(window->windowHandle(), &drop);
    settle();
    EXPECT_EQ(project().gameId(), "uw2");
    EXPECT_TRUE(window->windowTitle().contains(Folder(other.folder.path()).name()));
    ASSERT_EQ(RecentPaths::all().size(), 2);
    EXPECT_EQ(RecentPaths::all().front(), project().openPath());
}

TEST_F(WindowFilesTest, WhatWasOpenedAtTheStartBecomesRecent) {
    EXPECT_TRUE(QTest::qWaitFor([&] { return RecentPaths::all().contains(project().openPath()); }));
}

TEST_F(WindowFilesTest, TheStartPageOpensTheSampleThroughThePlayersEyes) {
    press(QKeySequence("Ctrl+W"));
    settle();
    click(find<QAbstractButton>("sample.uw1"));
    const PlayerPlace player = project().player().value();
    EXPECT_TRUE(player.isSaved);
    EXPECT_EQ(level().id(), player.level);
    EXPECT_EQ(editor().view().camera().position, player.pose.position + QVector3D(0, 0, level().space().eyeHeight));

    activate();
    withDialog([] { press(QKeySequence("Ctrl+E")); },
               [&](QWidget& dialog) {
                   mouse(QTest::MouseClick, find<QRadioButton>({}, &dialog), {8, 8});
                   EXPECT_THAT(find<QLabel>("explanation", &dialog).text().toStdString(), HasSubstr("new game"));
                   EXPECT_TRUE(find<QLabel>("warning", &dialog).isVisible());
                   press(Qt::Key_Escape);
               });
}

TEST_F(WindowFilesTest, ArtChosenOnceIsUsedAgain) {
    const QString data = Folder(sampleSavegame("uw1")).parent().pathOf("DATA");
    EXPECT_FALSE(project().art().dataFolder());
    QSettings().setValue("art/uw1", data);
    window->files().open(ark);
    EXPECT_EQ(project().art().dataFolder()->path(), data);
}

TEST_F(WindowFilesTest, DocksRememberTheirPlaces) {
    window->addDockWidget(Qt::RightDockWidgetArea, &find<QDockWidget>("levelsDock"));
    window->close();
    window.reset();
    window = std::make_unique<MainWindow>(windowsEditor);
    window->show();
    window->files().open(ark);
    EXPECT_EQ(window->dockWidgetArea(&find<QDockWidget>("levelsDock")), Qt::RightDockWidgetArea);
}

TEST_F(WindowFilesTest, TheTileTableEditsTheMap) {
    QAbstractItemModel& model = *find<QTableView>({}, &panel("tileTable")).model();
    EXPECT_TRUE(model.setData(model.index(63 - 14, 12), 9));
    EXPECT_FALSE(model.setData(model.index(63 - 14, 12), 16));
    EXPECT_EQ(level().tiles().height({12, 14}), 9);
}

TEST_F(WindowFilesTest, SaveAsksOnceBeforeItReachesOutsideAndNamesAllThatItWrote) {
    const QTemporaryDir copy;
    const Folder home(copy.path());
    Folder(sampleSavegame("uw1")).parent().copyTo(home);
    window->files().open(home.pathOf("SAVE1"));
    const auto change = [&](const char* name, std::uint8_t value) {
        editor().perform("Edit", [&] { project().sideFile(home.pathOf(name)).buffer().assign(Bytes{value}); });
    };
    const auto pressSave = [] { press(QKeySequence("Ctrl+S")); };
    change("SAVE1/DESC", 1);
    change("DATA/CMB.DAT", 1);
    withDialog(pressSave, [](QWidget& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        EXPECT_THAT((box.text() + box.informativeText()).toStdString(),
                    testing::AllOf(HasSubstr("CMB.DAT"), testing::Not(HasSubstr("DESC"))));
        click(*box.button(QMessageBox::Cancel));
    });
    EXPECT_NE(home.read("SAVE1/DESC"), Bytes{1});
    EXPECT_NE(home.read("DATA/CMB.DAT"), Bytes{1});

    answer(QMessageBox::Save, pressSave);
    EXPECT_EQ(toast(), QDir::toNativeSeparators("Saved SAVE1/DESC, DATA/CMB.DAT.").toStdString());
    change("DATA/CMB.DAT", 2);
    pressSave();
    EXPECT_EQ(home.read("DATA/CMB.DAT"), Bytes{2});
    change("DATA/BABGLOBS.DAT", 3);
    EXPECT_THAT(answer(QMessageBox::Save, pressSave), HasSubstr("outside SAVE1"));
}

TEST_F(WindowFilesTest, CuttingASelectedObjectLeavesItsTile) {
    put(uw::ItemId{0x80}, {12, 12});
    const Bytes before = bytes();
    canvas().setFocus();
    press(QKeySequence("Ctrl+X"));
    EXPECT_EQ(bytes(), before);
    EXPECT_THAT(toast(), HasSubstr("only objects are selected"));
}

} // namespace stygian::test
