#include "editor-core/document/Saving.h"
#include "editor-core/io/Backups.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/files/FileCommands.h"
#include "widgets/features/safety/SafetyFeature.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QMainWindow>
#include <QPushButton>

namespace stygian {
namespace {

std::optional<Backup> chooseBackup(QWidget* parent, const Project& project) {
    const std::vector<Backup> backups = backupsOf(project.editablePaths());
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Backups of %1").arg(project.title()));
    auto* list = new QListWidget;
    for (const Backup& backup : backups) {
        (new QListWidgetItem(titleOf(backup), list))
            ->setToolTip(plainToolTip(QDir::toNativeSeparators(backup.copies.begin()->second)));
    }
    list->setCurrentRow(0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(Tr::tr("Restore"), QDialogButtonBox::AcceptRole)->setEnabled(!backups.empty());
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(plainLabel(
        backups.empty()
            ? Tr::tr("There are none yet. One is made each time that you save.")
            : Tr::tr("Restoring puts the files back and opens them. What they hold now becomes a backup too.")));
    column->addWidget(list);
    column->addWidget(buttons);
    dialog.resize(560, 340);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted && list->currentRow() >= 0 ? std::optional(backups.at(list->currentRow()))
                                                                         : std::nullopt;
}

} // namespace

void installBackups(Workbench& workbench, FileCommands& files) {
    workbench.addAction(Menu::File, {"file.backups", Tr::tr("&Backups…")}, [&workbench, &files] {
        const std::optional<Backup> backup = chooseBackup(&workbench.window(), *workbench.editor().project());
        // Read it first: a save on the way could push this very backup out.
        std::vector<FileContent> content;
        const auto read = [&] {
            for (const auto& [path, copy] : backup->copies) {
                content.push_back({path, readFile(copy)});
            }
        };
        const QString failure = Tr::tr("The backup could not be restored.");
        if (backup && attempt(&workbench.window(), failure, read) && files.mayDiscardProject() &&
            attempt(&workbench.window(), failure, [&] { writeGameFiles(content); })) {
            files.reload();
        }
    });
}

} // namespace stygian
