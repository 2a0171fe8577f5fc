#include "editor-core/document/Recovery.h"
#include "editor-core/games/Games.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/files/FileCommands.h"
#include "widgets/features/safety/SafetyFeature.h"

#include <QDir>
#include <QMainWindow>
#include <QPushButton>

namespace stygian {
namespace {

class Recovery final : public QObject {
public:
    Recovery(Workbench& workbench, FileCommands& files)
        : QObject(&workbench), m_window(workbench.window()), m_editor(workbench.editor()), m_files(files) {
        connect(&m_editor, &Editor::projectClosing, this, [this] { m_keeper.reset(); });
        connect(&m_editor, &Editor::projectChanged, this, &Recovery::keepProject);
    }

    /// Returns whether there was anything to offer.
    bool offerAll() {
        const QStringList paths = abandonedRecoveryFiles();
        for (const QString& path : paths) {
            if (offer(path)) {
                break;
            }
        }
        return !paths.isEmpty();
    }

    void keepNow() {
        if (m_keeper) {
            m_keeper->flush();
        }
    }

private:
    void keepProject() {
        if (m_editor.project() != nullptr) {
            m_keeper = std::make_unique<RecoveryKeeper>(*m_editor.project());
            connect(m_keeper.get(), &RecoveryKeeper::failed, this, [this](const QString& cause) {
                emit m_editor.refused(Tr::tr("Unsaved edits would not survive a crash, so save often. %1").arg(cause));
            });
        }
    }

    /// Returns whether the edits are now open.
    bool offer(const QString& path) {
        Snapshot snapshot;
        std::unique_ptr<Project> project;
        QString detail;
        try {
            snapshot = namingFile(path, [&] { return Snapshot::fromBytes(readFile(path)); });
            project = openProject(snapshot.projectPath, {.salvage = true});
            detail = Tr::tr("They were made to %1, and last kept on %2.")
                         .arg(QDir::toNativeSeparators(snapshot.projectPath),
                              QLocale().toString(snapshot.time.toLocalTime(), QLocale::ShortFormat));
            if (!snapshot.fits(*project)) {
                detail += '\n' + Tr::tr("The files have changed since. The levels that you edited would replace "
                                        "theirs, until you undo that.");
            }
        } catch (const Error& error) {
            detail = Tr::tr("They cannot be recovered now. %1").arg(error.message());
        }
        QMessageBox box(QMessageBox::Question, QCoreApplication::applicationName(),
                        Tr::tr("Stygian ended with unsaved edits.") + "\n\n" + detail,
                        QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
        box.setWindowTitle(Tr::tr("Unsaved edits"));
        box.setTextFormat(Qt::PlainText);
        box.button(QMessageBox::Yes)->setText(Tr::tr("Recover"));
        box.button(QMessageBox::Yes)->setEnabled(project != nullptr);
        box.button(QMessageBox::Cancel)->setText(Tr::tr("Later"));
        box.setDefaultButton(project ? QMessageBox::Yes : QMessageBox::Cancel);
        const int answer = box.exec();
        const bool isRecovered = answer == QMessageBox::Yes && m_files.open(snapshot.projectPath) &&
                                 attempt(&m_window, Tr::tr("The edits could not be recovered."),
                                         [&] { snapshot.restore(*m_editor.project()); });
        // The old file goes only once the new one has the edits.
        if (answer == QMessageBox::Discard || (isRecovered && m_keeper->flush())) {
            QFile::remove(path);
        }
        return isRecovered;
    }

    QMainWindow& m_window;
    Editor& m_editor;
    FileCommands& m_files;
    std::unique_ptr<RecoveryKeeper> m_keeper;
};

} // namespace

void installRecovery(Workbench& workbench, FileCommands& files) {
    auto* recovery = new Recovery(workbench, files);
    installExceptionReport(workbench, [recovery] { recovery->keepNow(); });
    QTimer::singleShot(0, recovery, [recovery] { recovery->offerAll(); });
    workbench.addAction(
        Menu::File, {.id = "file.recover", .text = Tr::tr("Reco&ver Unsaved Edits…"), .needsProject = false},
        [&workbench, recovery] {
            if (!recovery->offerAll()) {
                showMessage(&workbench.window(), QMessageBox::Information, Tr::tr("There is nothing to recover."),
                            Tr::tr("No run of the editor has ended with unsaved edits."));
            }
        });
}

} // namespace stygian
