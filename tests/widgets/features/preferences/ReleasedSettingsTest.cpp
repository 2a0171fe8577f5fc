#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/ViewState.h"
#include "tests/support/Release.h"
#include "tests/widgets/WindowRig.h"
#include "widgets/common/code/CodeEditor.h"
#include "widgets/features/files/FileCommands.h"

#include <QProcess>
#include <QSettings>

namespace stygian::test {

class ReleasedSettings : public testing::Test, public WindowRig {};

TEST_F(ReleasedSettings, KeepTheirKeysViewAndLayout) {
    window.reset();
    QSettings().sync();
    writeFileAtomically(QSettings().fileName(), releasedFiles().read("settings.ini"));
    QSettings().sync();
    EXPECT_EQ(RecentPaths::all(), QStringList{"/tmp/sample/played/SAVE1"});
    QSettings().setValue("view.3d", false);
    window = std::make_unique<MainWindow>(windowsEditor);
    window->files().open(game.folder.path());
    window->show();
    activate();
    settle();

    EXPECT_EQ(QKeySequence::listToString(find<QAction>("file.backups").shortcuts()), "Ctrl+Alt+B; F12");
    EXPECT_THAT(find<QAction>("view.allLinks").shortcuts(), testing::IsEmpty());
    canvas().setFocus();
    press(Qt::Key_J);
    EXPECT_EQ(editor().tools().current(), ToolId::Brush);
    EXPECT_FALSE(editor().view().options().grid);
    const auto& console = find<QWidget>("console");
    EXPECT_TRUE(console.isVisible());
    EXPECT_THAT(find<CodeEditor>({}, &console).text().toStdString(), testing::HasSubstr("Kept for ever"));
}

TEST(ReleasedWindow, KeepsItsFlags) {
    QProcess process;
    process.start(STYGIAN_EDITOR, {"--help"});
    ASSERT_TRUE(process.waitForFinished());
    EXPECT_THAT(
        process.readAllStandardOutput().toStdString(),
        testing::AllOf(testing::HasSubstr("--sample"), testing::HasSubstr("--version"), testing::HasSubstr("[PATH]")));
}

} // namespace stygian::test
