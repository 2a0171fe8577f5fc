#include "widgets/games/underworld/files/UnderworldFeature.h"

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

void installReadOnlyBanner(Workbench& workbench) {
    Editor& editor = workbench.editor();
    auto* banner = new Banner("readOnlyBanner");
    workbench.addBanner(banner);
    const auto project = [&editor] { return dynamic_cast<uw::UwProject*>(editor.project()); };
    QPushButton* unpack = banner->addButton(Tr::tr("Unpack the Game…"), [&editor, banner, project] {
        editor.settle();
        const QString folder = QFileDialog::getExistingDirectory(
            banner, Tr::tr("Choose an empty folder for a copy of the game"), QDir::homePath());
        if (!folder.isEmpty() &&
            attempt(banner, Tr::tr("The game could not be unpacked."), [&] { uw::unpackGame(*project(), folder); })) {
            editor.inform(Tr::tr("You are now editing the copy in %1.").arg(QDir::toNativeSeparators(folder)));
        }
    });
    const auto explain = [&editor, banner, unpack, project] {
        banner->say(editor.project() != nullptr ? editor.project()->readOnlyReason() : QString());
        unpack->setVisible(!banner->text().isEmpty() && project() != nullptr &&
                           uw::saveSlotNumberOf(project()->levelFolder()) != 0);
    };
    QObject::connect(&editor, &Editor::projectChanged, banner, [&editor, banner, explain] {
        explain();
        if (editor.project() != nullptr) {
            QObject::connect(editor.project(), &Project::relocated, banner, explain);
        }
    });
}

} // namespace

void installUnderworld(Workbench& workbench) {
    Editor& editor = workbench.editor();
    QMainWindow* window = &workbench.window();
    const auto project = [&editor] { return dynamic_cast<uw::UwProject*>(editor.project()); };

    workbench.addAction(Menu::File, {"file.export", Tr::tr("&Export LEV.ARK…"), "export", {QKeySequence("Ctrl+E")}},
                        [&workbench, &editor, window, project] {
                            if (!workbench.mayWrite()) {
                                return;
                            }
                            ExportDialog dialog(*project(), window);
                            if (dialog.exec() == QDialog::Accepted) {
                                editor.inform(dialog.outcome());
                            }
                        });
    QAction* chooseArt = workbench.addAction(Menu::File, {"file.chooseArt", Tr::tr("Use the &Game's Art…")},
                                             [window, project] { chooseArtFolder(window, *project()); });

    installReadOnlyBanner(workbench);

    auto* reminder = new QToolButton;
    reminder->setText(Tr::tr("Stand-in art…"));
    reminder->setToolTip(Tr::tr("These are the editor's own pictures. Choose the game's folder to see the game's."));
    reminder->setAutoRaise(true);
    window->statusBar()->addPermanentWidget(reminder);
    reminder->hide();
    QObject::connect(reminder, &QToolButton::clicked, chooseArt, &QAction::trigger);
    QObject::connect(&editor, &Editor::projectChanged, reminder, [project] {
        if (project() != nullptr) {
            useRememberedArt(*project());
        }
    });
    QObject::connect(&editor, &Editor::levelChanged, reminder, [project, reminder] {
        reminder->setVisible(project() != nullptr && !project()->art().dataFolder());
    });
}

} // namespace stygian
