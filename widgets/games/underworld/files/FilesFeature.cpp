#include "widgets/games/underworld/files/FilesFeature.h"

#include "editor-core/games/underworld/features/install/Offers.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/Banner.h"
#include "widgets/common/PlainText.h"
#include "widgets/games/underworld/files/ExportDialog.h"

#include <QFileDialog>
#include <QMainWindow>
#include <QPushButton>
#include <QSettings>
#include <QStatusBar>
#include <QToolButton>

namespace stygian {
namespace {

QString artSettingOf(const uw::UwProject& project) {
    return "art/" + project.gameId();
}

void chooseArtFolder(QWidget* parent, uw::UwProject& project) {
    const QString path =
        QFileDialog::getExistingDirectory(parent, Tr::tr("Choose the folder of %1").arg(project.gameName()));
    if (path.isEmpty()) {
        return;
    }
    std::vector<Folder> candidates{Folder(path), Folder(path).folder("DATA")};
    attempt(parent, Tr::tr("This cannot be opened."), [&] {
        for (const uw::Install& install : uw::installsAround(path)) {
            candidates.push_back(install.game.value_or(install.home).folder("DATA"));
        }
    });
    for (const Folder& folder : candidates) {
        if (uw::GameArt::isDataFolder(folder, project.edition())) {
            QSettings().setValue(artSettingOf(project), folder.path());
            project.useArtFrom(folder);
            return;
        }
    }
    showMessage(parent, QMessageBox::Warning, Tr::tr("The art of %1 is not there.").arg(project.gameName()),
                Tr::tr("Neither %1 nor a DATA folder in it holds that game's PALS.DAT and textures.")
                    .arg(QDir::toNativeSeparators(path)));
}

void useRememberedArt(uw::UwProject& project) {
    const QString remembered = QSettings().value(artSettingOf(project)).toString();
    try {
        if (!project.art().dataFolder() && !remembered.isEmpty() &&
            uw::GameArt::isDataFolder(Folder(remembered), project.edition())) {
            project.useArtFrom(Folder(remembered));
        }
    } catch (const Error& error) {
        project.addWarnings({error.message()});
    }
}

void installReadOnlyBanner(UwWorkbench game) {
    Editor& editor = game.editor();
    auto* banner = new Banner("readOnlyBanner");
    game.workbench().addBanner(banner);
    QPushButton* unpack = banner->addButton(Tr::tr("Unpack the Game…"), [&editor, banner, game] {
        editor.settle();
        const QString folder = QFileDialog::getExistingDirectory(
            banner, Tr::tr("Choose an empty folder for a copy of the game"), QDir::homePath());
        if (!folder.isEmpty() && attempt(banner, Tr::tr("The game could not be unpacked."),
                                         [&] { uw::unpackGame(*game.project(), folder); })) {
            editor.inform(Tr::tr("You are now editing the copy in %1.").arg(QDir::toNativeSeparators(folder)));
        }
    });
    const auto explain = [&editor, banner, unpack, game] {
        banner->say(editor.project() != nullptr ? editor.project()->readOnlyReason() : QString());
        unpack->setVisible(!banner->text().isEmpty() && game.project() != nullptr &&
                           uw::saveSlotNumberOf(game.project()->levelFolder()) != 0);
    };
    QObject::connect(&editor, &Editor::projectChanged, banner, [&editor, banner, explain] {
        explain();
        if (editor.project() != nullptr) {
            QObject::connect(editor.project(), &Project::relocated, banner, explain);
        }
    });
}

} // namespace

void installUnderworldFiles(UwWorkbench game) {
    QMainWindow* window = &game.workbench().window();
    game.addAction(Menu::File, {"file.export", Tr::tr("&Export LEV.ARK…"), "export", {QKeySequence("Ctrl+E")}},
                   [game, window](uw::UwProject& project) {
                       if (!game.workbench().mayWrite()) {
                           return;
                       }
                       ExportDialog dialog(project, window);
                       if (dialog.exec() == QDialog::Accepted) {
                           game.editor().inform(dialog.outcome());
                       }
                   });
    QAction* chooseArt = game.addAction(Menu::File, {"file.chooseArt", Tr::tr("Use the &Game's Art…")},
                                        [window](uw::UwProject& project) { chooseArtFolder(window, project); });
    installReadOnlyBanner(game);

    auto* reminder = new QToolButton;
    reminder->setText(Tr::tr("Stand-in art…"));
    reminder->setToolTip(Tr::tr("These are the editor's own pictures. Choose the game's folder to see the game's."));
    reminder->setAutoRaise(true);
    window->statusBar()->addPermanentWidget(reminder);
    reminder->hide();
    QObject::connect(reminder, &QToolButton::clicked, chooseArt, &QAction::trigger);
    game.onProjectOpened(useRememberedArt);
    QObject::connect(&game.editor(), &Editor::levelChanged, reminder, [game, reminder] {
        reminder->setVisible(game.project() != nullptr && !game.project()->art().dataFolder());
    });
}

} // namespace stygian
