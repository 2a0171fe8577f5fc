#include "widgets/features/assets/AssetCommands.h"

#include "editor-core/assets/Extraction.h"
#include "editor-core/assets/ImportTrial.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/LongTask.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/assets/ImportDialog.h"

#include <QFileDialog>
#include <QLabel>
#include <QSettings>
#include <QStandardPaths>

namespace stygian {
namespace {

constexpr const char* assetFolderSetting = "assets/folder";

QString lastAssetFolder() {
    return QSettings()
        .value(assetFolderSetting, QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation))
        .toString();
}

/// Empty if the user cancels.
QString chosenPath(QFileDialog& dialog) {
    QString path = dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
    if (!path.isEmpty()) {
        QSettings().setValue(assetFolderSetting, QFileInfo(path).isDir() ? path : QFileInfo(path).path());
    }
    return path;
}

QString chooseAssetFolder(QWidget& parent, const QString& title) {
    QFileDialog dialog(&parent, title, lastAssetFolder());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return chosenPath(dialog);
}

QString filterOf(ImportKind importKind) {
    return importKind == ImportKind::Picture ? Tr::tr("PNG pictures (*.png *.PNG)")
           : importKind == ImportKind::Sound ? Tr::tr("WAV sounds (*.wav *.WAV)")
                                             : Tr::tr("MIDI music (*.mid *.midi *.MID)");
}

} // namespace

bool importAsset(QWidget& parent, Editor& editor, const AssetRow& row, ImportMode arrival, QString path) {
    const bool isNew = arrival == ImportMode::IsAdded;
    const QString label = isNew ? Tr::tr("Add a texture") : Tr::tr("Replace “%1”").arg(row.entry.name);
    if (path.isEmpty()) {
        QFileDialog dialog(&parent, label, lastAssetFolder(), filterOf(row.entry.importKind));
        dialog.setFileMode(QFileDialog::ExistingFile);
        path = chosenPath(dialog);
    }
    const ImportCheck check = [&](const FittedPicture& fitted) {
        editor.settle();
        tryReplacing(editor.project()->history(), *row.group, row.entry.id, fitted);
    };
    std::optional<Replacement> replacement;
    attempt(&parent, Tr::tr("This file cannot be imported."), [&] {
        if (path.isEmpty()) {
            return;
        }
        if (row.entry.importKind != ImportKind::Picture) {
            replacement = replacementFrom(path, *row.group, row.entry);
        } else if (const auto fitted =
                       fitWithPreview(&parent, label, isNew ? Tr::tr("Add") : Tr::tr("Replace"), pictureFrom(path),
                                      row.group->pictureRules(row.entry.id), check)) {
            replacement = *fitted;
        }
    });
    const std::uint64_t editsBefore = editor.editCount();
    if (!replacement || !editor.perform(label, [&] { row.group->replace(row.entry.id, *replacement); })) {
        return false;
    }
    const bool hasChanged = editor.editCount() != editsBefore;
    editor.inform(hasChanged ? Tr::tr("Imported as %1. The game gets it when you save.").arg(row.entry.origin)
                             : Tr::tr("That is what the game has already."));
    return hasChanged;
}

void exportAssetByDialog(QWidget& parent, Editor& editor, const AssetRow& row) {
    const Asset asset = row.group->asset(row.entry);
    const QString title = Tr::tr("Export “%1”").arg(row.entry.name);
    const QString name = row.group->place().folder.section('/', -1) + '-' + row.entry.stem;
    const QString suffix = suffixOf(asset).isEmpty() ? QString() : '.' + suffixOf(asset);
    QString stem;
    if (suffix.isEmpty()) {
        const QString folder = chooseAssetFolder(parent, title);
        stem = folder.isEmpty() ? folder : QDir(folder).filePath(name);
    } else {
        QFileDialog dialog(&parent, title, QDir(lastAssetFolder()).filePath(name + suffix), '*' + suffix);
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setDefaultSuffix(suffix);
        stem = chosenPath(dialog);
        stem.chop(stem.endsWith(suffix, Qt::CaseInsensitive) ? suffix.size() : 0);
    }
    if (!stem.isEmpty() && attempt(&parent, Tr::tr("It cannot be exported."), [&] { exportAsset(asset, stem); })) {
        editor.inform(Tr::tr("Exported to %1.").arg(QDir::toNativeSeparators(stem + suffix)));
    }
}

void extractByDialog(QWidget& parent, Editor& editor, Catalogue& catalogue) {
    const QString folder = chooseAssetFolder(parent, Tr::tr("Export everything into"));
    if (folder.isEmpty()) {
        return;
    }
    ExtractionReport report;
    const bool isWritten = attempt(&parent, Tr::tr("The assets cannot be exported."), [&] {
        TaskProgress progress(&parent, Tr::tr("Export everything"), {});
        report = extractAll(catalogue, Folder(folder), [&progress](const ExtractionStep& step) {
            return progress.advance(static_cast<double>(step.done) / std::max(step.total, 1), step.title);
        });
    });
    if (!isWritten) {
        return;
    }
    const QString outcome =
        Tr::tr("Exported %n asset(s) to %1.", nullptr, report.assetCount).arg(QDir::toNativeSeparators(folder));
    editor.inform(report.isComplete ? outcome : Tr::tr("Stopped early. %1").arg(outcome));
    if (!report.damage.isEmpty()) {
        constexpr int mostListed = 8;
        showMessage(&parent, QMessageBox::Warning, Tr::tr("Some assets are damaged. The others were exported."),
                    report.damage.mid(0, mostListed).join('\n'));
    }
}

} // namespace stygian
