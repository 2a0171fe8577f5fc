#include "widgets/games/underworld/levels/NewDungeonDialog.h"

#include "editor-core/games/underworld/features/levels/LevelEdits.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStandardPaths>

namespace stygian {
namespace {

QString unusedDungeonFolder() {
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    int number = 1;
    while (documents.exists(Tr::tr("Dungeon %1").arg(number))) {
        ++number;
    }
    return documents.filePath(Tr::tr("Dungeon %1").arg(number));
}

} // namespace

QString createDungeon(QWidget& parent, const std::function<bool()>& mayGoOn) {
    QDialog dialog(&parent);
    dialog.setWindowTitle(Tr::tr("New dungeon"));
    dialog.setMinimumWidth(520);
    auto* game = new QComboBox;
    for (const uw::Edition edition : {uw::Edition::Uw1, uw::Edition::Uw2}) {
        game->addItem(uw::gameNameOf(edition));
    }
    auto* folder = new QLineEdit(QDir::toNativeSeparators(unusedDungeonFolder()));
    folder->setAccessibleName(Tr::tr("Folder"));
    auto* browse = new QPushButton(Tr::tr("&Choose…"));
    browse->setAutoDefault(false);
    auto* place = new QHBoxLayout;
    place->addWidget(folder);
    place->addWidget(browse);
    QLabel* note = hintLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(Tr::tr("Create"));
    auto* form = new QFormLayout(&dialog);
    form->addRow(Tr::tr("&Game:"), game);
    form->addRow(Tr::tr("Folder:"), place);
    form->addRow(note);
    form->addRow(buttons);

    const auto path = [folder] { return Folder(pathFromTyping(folder->text())).pathOf("LEV.ARK"); };
    const auto checkFolder = [&] {
        const bool isNamed = QDir::isAbsolutePath(pathFromTyping(folder->text()));
        const bool isTaken = isNamed && QFileInfo::exists(path());
        buttons->button(QDialogButtonBox::Ok)->setEnabled(isNamed && !isTaken);
        note->setText(!isNamed  ? Tr::tr("Give the full path of a folder. It need not exist yet.")
                      : isTaken ? Tr::tr("That folder holds a LEV.ARK already. Choose another.")
                                : Tr::tr("The dungeon is kept there as LEV.ARK, the game's level file."));
    };
    checkFolder();
    QObject::connect(folder, &QLineEdit::textChanged, &dialog, checkFolder);
    QObject::connect(browse, &QPushButton::clicked, &dialog, [&] {
        if (const QString chosen = QFileDialog::getExistingDirectory(&dialog, Tr::tr("Keep the dungeon in"));
            !chosen.isEmpty()) {
            folder->setText(QDir::toNativeSeparators(chosen));
        }
    });
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    while (dialog.exec() == QDialog::Accepted && mayGoOn()) {
        if (attempt(&parent, Tr::tr("The dungeon cannot be created."),
                    [&] { uw::writeNewDungeon(static_cast<uw::Edition>(game->currentIndex()), path()); })) {
            return path();
        }
    }
    return {};
}

} // namespace stygian
