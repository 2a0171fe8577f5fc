#include "widgets/games/underworld/text/TextFiles.h"

#include "editor-core/games/underworld/features/text/translation/Translation.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"

#include <QFileDialog>
#include <QSettings>

namespace stygian {
namespace {

constexpr auto textFolderSetting = "text/folder";

QString lastTextFolder() {
    return QSettings().value(textFolderSetting, QDir::homePath()).toString();
}

} // namespace

void exportTextFile(Editor& editor, uw::UwProject& project, QWidget& parent) {
    editor.settle();
    const QStringList filters{Tr::tr("Table for a spreadsheet (*.csv)"), Tr::tr("Catalogue for translators (*.po)")};
    QFileDialog dialog(&parent, Tr::tr("Export all text"), lastTextFolder(), filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("csv");
    dialog.selectFile("strings");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter == filters[1] ? "po" : "csv"); });
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QFileInfo file(dialog.selectedFiles().front());
    QSettings().setValue(textFolderSetting, file.path());
    attempt(&parent, Tr::tr("The text was not exported."), [&] {
        // The suffix also keeps the export from replacing a file of the game.
        const QString suffix = file.suffix().toLower();
        if (!QStringList{"csv", "po", "pot"}.contains(suffix)) {
            throw FileError(file.filePath(), Tr::tr("its name must end in .csv or .po"));
        }
        writeFileAtomically(file.filePath(),
                            uw::exportedText(project, suffix == "csv" ? uw::TextFormat::Csv : uw::TextFormat::Po));
        editor.inform(Tr::tr("Exported the text to %1.").arg(QDir::toNativeSeparators(file.filePath())));
    });
}

void importTextFile(Editor& editor, uw::UwProject& project, QWidget& parent) {
    editor.settle();
    const QString path = QFileDialog::getOpenFileName(&parent, Tr::tr("Import text"), lastTextFolder(),
                                                      Tr::tr("Translations (*.csv *.tsv *.txt *.po);;All files (*)"));
    if (path.isEmpty()) {
        return;
    }
    const QFileInfo file(path);
    QSettings().setValue(textFolderSetting, file.path());
    // A list of faulty lines needs more room than a refusal has.
    attempt(&parent, Tr::tr("Nothing was imported."), [&] {
        const std::vector<uw::TranslatedString> strings = uw::readTranslation(readFile(path), path);
        Transaction transaction(project.history());
        const int changed = uw::importText(project, strings, path);
        transaction.commit(Tr::tr("Import %1").arg(file.fileName()));
        editor.inform(Tr::tr("%1 gave %n string(s), and changed %2.", nullptr, static_cast<int>(strings.size()))
                          .arg(file.fileName(), QString::number(changed)));
    });
}

} // namespace stygian
