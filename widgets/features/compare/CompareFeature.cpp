#include "editor-core/games/Games.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/compare/ComparePanel.h"

#include <QDockWidget>
#include <QFileDialog>
#include <QMainWindow>
#include <QMenu>

namespace stygian {

std::optional<CompareSource> chooseCounterpart(QWidget* parent, const Project& project, bool isFile) {
    const QString start = project.root().parent().path();
    const QString path = isFile
                             ? QFileDialog::getOpenFileName(parent, Tr::tr("Choose a level file"), start)
                             : QFileDialog::getExistingDirectory(parent, Tr::tr("Choose a game or save folder"), start);
    return path.isEmpty() ? std::nullopt : std::optional(counterpartAt(games(), path, QDir::toNativeSeparators(path)));
}

void installCompare(Workbench& workbench) {
    Editor& editor = workbench.editor();
    QMenu* menu = workbench.menu(Menu::File).addMenu(Tr::tr("Compare W&ith"));
    menu->setObjectName("compareMenu");
    auto* panel = new ComparePanel(editor, menu);
    QDockWidget* dock = workbench.addDock("compare", Tr::tr("Compare"), panel, DockPlace::Bottom, false);
    QObject::connect(dock, &QDockWidget::visibilityChanged, panel, &ComparePanel::setMarksShown);

    const auto start = [&workbench, panel](const std::optional<CompareSource>& source) {
        if (source && panel->compareWith(*source)) {
            workbench.showDock("compare");
        }
    };
    workbench.addAction(*menu, {"compare.saved", Tr::tr("The &Saved Files")},
                        [&editor, start] { start(savedSource(*editor.project())); });
    QMenu* backups = menu->addMenu(Tr::tr("A &Backup"));
    QMenu* others = menu->addMenu(Tr::tr("&New-Game Data or Another Savegame"));
    menu->addSeparator();
    workbench.addAction(*menu, {"compare.folder", Tr::tr("Another &Folder…")},
                        [&editor, panel, start] { start(chooseCounterpart(panel, *editor.project(), false)); });
    workbench.addAction(*menu, {"compare.file", Tr::tr("Another &Level File…")},
                        [&editor, panel, start] { start(chooseCounterpart(panel, *editor.project(), true)); });

    const auto fillWhenShown = [&editor, start](QMenu* list, std::vector<CompareSource> (*sources)(const Project&)) {
        QObject::connect(list, &QMenu::aboutToShow, list, [&editor, start, list, sources] {
            list->clear();
            for (const CompareSource& source :
                 editor.project() != nullptr ? sources(*editor.project()) : std::vector<CompareSource>()) {
                list->addAction(plainCaption(source.title), list, [start, source] { start(source); });
            }
            if (list->isEmpty()) {
                list->addAction(Tr::tr("There is none"))->setEnabled(false);
            }
        });
    };
    fillWhenShown(backups, backupSources);
    fillWhenShown(others, neighbourSources);
}

} // namespace stygian
