#include "widgets/features/files/SaveQuestion.h"

#include "editor-core/document/SaveScope.h"
#include "editor-core/document/Saving.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"

#include <QDir>

namespace stygian {
namespace {

constexpr auto agreedFilesProperty = "filesAgreedOutside";

bool mayWriteOutside(QWidget* parent, Project& project, const QStringList& paths) {
    const QStringList agreed = project.property(agreedFilesProperty).toStringList();
    if (std::ranges::all_of(paths, [&](const QString& path) { return agreed.contains(path); })) {
        return true;
    }
    if (showMessage(parent, QMessageBox::Question, Tr::tr("Also write files outside %1?").arg(project.title()),
                    Tr::tr("Your edits also change:") + '\n' + QDir::toNativeSeparators(paths.join('\n')) + "\n\n" +
                        Tr::tr("The first original of each file is kept as a backup. If you cancel, nothing is saved."),
                    QMessageBox::Save | QMessageBox::Cancel) != QMessageBox::Save) {
        return false;
    }
    project.setProperty(agreedFilesProperty, agreed + paths);
    return true;
}

} // namespace

std::optional<QString> saveWithConsent(QWidget* parent, Project& project) {
    std::optional<QString> outcome;
    attempt(parent, Tr::tr("The changes could not be saved. They are still here."), [&] {
        const SaveScope reach = SaveScope::of(project);
        if (mayWriteOutside(parent, project, reach.outside)) {
            save(project);
            outcome = reach.paths.isEmpty() ? Tr::tr("%1 is saved already.").arg(project.title())
                                            : Tr::tr("Saved %1.").arg(namesOfFiles(reach.paths));
        }
    });
    return outcome;
}

} // namespace stygian
