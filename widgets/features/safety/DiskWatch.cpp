#include "editor-core/io/Tr.h"
#include "widgets/common/Banner.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/files/FileCommands.h"
#include "widgets/features/safety/SafetyFeature.h"

#include <QApplication>
#include <QFileInfo>
#include <QFileSystemWatcher>
#include <QMainWindow>
#include <QTimer>

namespace stygian {

void installDiskWatch(Workbench& workbench, FileCommands& files) {
    Editor& editor = workbench.editor();
    auto* banner = new Banner("changedBanner");
    workbench.addBanner(banner);
    banner->addButton(Tr::tr("Reload"), [&workbench, &editor, &files] {
        editor.settle();
        if (!editor.project()->isModified() ||
            showMessage(&workbench.window(), QMessageBox::Warning, Tr::tr("Give up your unsaved edits?"),
                        Tr::tr("To keep them, use Save As or Export first."),
                        QMessageBox::Discard | QMessageBox::Cancel) == QMessageBox::Discard) {
            files.reload();
        }
    });

    auto* watcher = new QFileSystemWatcher(banner);
    auto* settling = new QTimer(banner);
    // The games delete a savegame's files and then write them one by one, so wait until that is over.
    settling->setSingleShot(true);
    settling->setInterval(600);
    QObject::connect(settling, &QTimer::timeout, banner, [&editor, banner, watcher] {
        if (const QStringList watched = watcher->files() + watcher->directories(); !watched.isEmpty()) {
            watcher->removePaths(watched);
        }
        const Project* project = editor.project();
        for (const QString& path : project != nullptr ? project->editablePaths() : QStringList()) {
            // A file that is replaced drops out of the watch. Its folder tells of the new one.
            for (const QString& each : {path, QFileInfo(path).path()}) {
                if (QFileInfo::exists(each)) {
                    watcher->addPath(each);
                }
            }
        }
        const QStringList changed = project != nullptr ? project->filesChangedOnDisk() : QStringList();
        const QString text = changed.isEmpty()
                                 ? QString()
                                 : Tr::tr("Another program, perhaps the game, has changed %1.").arg(changed.join(", "));
        if (text != banner->text()) {
            banner->say(text);
        }
    });
    const auto lookSoon = [settling] { settling->start(); };
    QObject::connect(watcher, &QFileSystemWatcher::fileChanged, settling, lookSoon);
    QObject::connect(watcher, &QFileSystemWatcher::directoryChanged, settling, lookSoon);
    // A side file joins the watch with its first edit.
    QObject::connect(&editor, &Editor::edited, settling, [lookSoon](const Change& change) {
        if (!change.files.empty()) {
            lookSoon();
        }
    });
    // Not every file system reports changes.
    QObject::connect(qApp, &QGuiApplication::applicationStateChanged, settling, lookSoon);
    QObject::connect(&editor, &Editor::projectChanged, settling, [&editor, banner, settling, lookSoon] {
        banner->say({});
        lookSoon();
        if (editor.project() != nullptr) {
            QObject::connect(editor.project(), &Project::relocated, settling, lookSoon);
        }
    });
}

} // namespace stygian
