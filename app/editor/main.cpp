#include "editor-core/games/EarlyOpening.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/Application.h"
#include "widgets/common/Icons.h"
#include "widgets/features/files/FileCommands.h"
#include "widgets/features/preferences/Language.h"
#include "widgets/features/shell/ShellFeatures.h"
#include "widgets/window/MainWindow.h"

#include <QCommandLineParser>
#include <QFontDatabase>

#include <future>

int main(int argc, char** argv) {
    using namespace stygian;
    const Application application(argc, argv);
    QApplication::setOrganizationName("stygian");
    QApplication::setApplicationName("stygian");
    QApplication::setApplicationDisplayName("Stygian");
    QApplication::setApplicationVersion(STYGIAN_VERSION);
    QApplication::setDesktopFileName("stygian");
    applyAppearance();
    QApplication::setWindowIcon(lineIcon("stygian").pixmap(64));
    installEnglishPlurals();
    installLanguage(chosenLanguage(), *QApplication::instance());

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("A level and object editor for Ultima Underworld 1 and 2."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"sample", Tr::tr("Open the sample of a game: uw1, uw2, wolf3d or ultima7."), "game"});
    parser.addPositionalArgument("PATH", Tr::tr("A game folder, a save folder or a level file."), "[PATH]");
    parser.process(application);

    // Any question has Qt list the system's fonts, which a spare core can do while the project opens.
    // Not sooner: --help and --version leave through exit(), which would not wait for that thread.
    const auto fonts = std::async(std::launch::async, [] { return QFontDatabase::styles({}); });
    const QString path = parser.positionalArguments().value(0);
    std::unique_ptr<Project> project = path.isEmpty() ? nullptr : openEarly(path);
    Editor editor;
    MainWindow window(editor);
    if (project) {
        window.files().adopt(std::move(project));
    } else if (!path.isEmpty()) {
        window.files().openOrChoose(path, true);
    } else if (parser.isSet("sample")) {
        window.files().openSample(parser.value("sample"));
    }
    window.show();
    return QApplication::exec();
}
