#include "widgets/features/compare/ModsFeature.h"

#include "editor-core/exchange/mods/Mod.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QListWidget>
#include <QMainWindow>
#include <QPushButton>

namespace stygian {
namespace {

void addFindings(QVBoxLayout& column, const QString& heading, const QStringList& lines) {
    if (!lines.isEmpty()) {
        auto* list = new QListWidget;
        list->setWordWrap(true);
        list->setAccessibleName(heading);
        list->addItems(lines);
        column.addWidget(plainLabel(heading));
        column.addWidget(list, 1);
    }
}

std::optional<OnClash> askToApply(QWidget* parent, const std::vector<Mod>& mods, const ModReport& report) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Apply %n Mod(s)", nullptr, static_cast<int>(mods.size())));
    dialog.setMinimumWidth(report.conflicts().isEmpty() && report.notes.isEmpty() ? 420 : 640);
    auto* column = new QVBoxLayout(&dialog);
    for (const Mod& mod : mods) {
        QLabel* title = plainLabel(mod.info.title());
        title->setStyleSheet("font-weight: bold");
        column->addWidget(title);
        if (!mod.info.description.isEmpty()) {
            column->addWidget(plainLabel(mod.info.description.left(600)));
        }
    }
    column->addSpacing(8);
    addFindings(*column, Tr::tr("%n conflict(s):", nullptr, static_cast<int>(report.conflicts().size())),
                report.conflicts());
    addFindings(*column, Tr::tr("Adjusted to fit:"), report.notes);
    addFindings(*column, Tr::tr("Afterwards, these can break the game:"), report.newErrors);
    column->addWidget(hintLabel(report.conflicts().isEmpty()
                                    ? Tr::tr("There is no conflict. Undo takes all of it back.")
                                    : Tr::tr("The rest is applied. Undo takes all of it back.")));

    std::optional<OnClash> answer;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    const auto offer = [&](const char* name, const QString& text, OnClash onClash) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::AcceptRole);
        button->setObjectName(name);
        QObject::connect(button, &QPushButton::clicked, &dialog, [&answer, onClash] { answer = onClash; });
    };
    if (report.clashes.isEmpty()) {
        offer("applyMods", report.conflicts().isEmpty() ? Tr::tr("Apply") : Tr::tr("Apply Anyway"),
              OnClash::KeepProject);
    } else {
        offer("applyMods", Tr::tr("Keep What Came First"), OnClash::KeepProject);
        offer("applyModsOver", Tr::tr("Let the Later Mod Win"), OnClash::TakeEdit);
    }
    column->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.exec();
    return answer;
}

} // namespace

QString modFileFilter() {
    return Tr::tr("Stygian mods (*.%1);;All files (*)").arg(modSuffix);
}

void offerMods(Workbench& workbench, const QStringList& paths) {
    Editor& editor = workbench.editor();
    std::vector<Mod> mods;
    ModReport report;
    const auto rehearse = [&] {
        std::ranges::transform(paths, std::back_inserter(mods), readMod);
        editor.settle();
        const Transaction neverCommitted(editor.project()->history());
        report = applyMods(*editor.project(), mods, OnClash::KeepProject);
    };
    if (paths.isEmpty() || !attempt(&workbench.window(), Tr::tr("The mod cannot be applied."), rehearse)) {
        return;
    }
    const std::optional<OnClash> onClash = askToApply(&workbench.window(), mods, report);
    const QString subject = mods.size() == 1 ? mods.front().info.name : Tr::tr("%n mod(s)", nullptr, int(mods.size()));
    const int stepsBefore = editor.project()->history().stack().index();
    if (onClash &&
        editor.perform(Tr::tr("Apply %1").arg(subject), [&] { applyMods(*editor.project(), mods, *onClash); })) {
        editor.inform(editor.project()->history().stack().index() != stepsBefore
                          ? Tr::tr("Applied %1.").arg(subject)
                          : Tr::tr("%1 has changed nothing.").arg(subject));
    }
}

void installMods(Workbench& workbench) {
    workbench.addAction(Menu::File, {"mods.apply", Tr::tr("A&pply Mods…")}, [&workbench] {
        offerMods(workbench,
                  QFileDialog::getOpenFileNames(&workbench.window(), Tr::tr("Apply mods"), {}, modFileFilter()));
    });
    workbench.addAction(Menu::File, {"mods.export", Tr::tr("Export as Mo&d…")}, [&workbench] { exportMod(workbench); });
    workbench.menu(Menu::File).addSeparator();
}

} // namespace stygian
