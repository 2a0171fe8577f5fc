#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/shell/ActionSearch.h"
#include "widgets/features/shell/ManualWindow.h"
#include "widgets/features/shell/ShellFeatures.h"

#include <QApplication>
#include <QMainWindow>

namespace stygian {
namespace {

void showManual(Workbench& workbench) {
    auto* manual = workbench.findService<ManualWindow>();
    if (manual == nullptr) {
        Project* project = workbench.editor().project();
        manual = workbench.provide(new ManualWindow(workbench.window()));
        // Pictures are fitted to the page, so it needs its size first.
        manual->show();
        manual->open(project != nullptr ? workbench.profileOf(*project).manualPage : "tutorial.md");
    }
    manual->show();
    manual->raise();
    manual->activateWindow();
}

} // namespace

void installHelp(Workbench& workbench) {
    workbench.addAction(Menu::Help,
                        {.id = "help.manual", .text = Tr::tr("&Manual"), .keys = {Qt::Key_F1}, .needsProject = false},
                        [&workbench] { showManual(workbench); });
    workbench.addAction(Menu::Help,
                        {.id = "help.searchActions",
                         .text = Tr::tr("&Search Actions…"),
                         .keys = {QKeySequence("Ctrl+Shift+P")},
                         .needsProject = false},
                        [&workbench] { searchActions(workbench); });
    workbench.addAction(Menu::Help, {.id = "help.about", .text = Tr::tr("&About Stygian"), .needsProject = false},
                        [&workbench] {
                            showMessage(&workbench.window(), QMessageBox::NoIcon,
                                        Tr::tr("Stygian %1").arg(QApplication::applicationVersion()),
                                        Tr::tr("A level and object editor for Ultima Underworld 1 and 2.\n"
                                               "It is free software under the GNU General Public License, version 3."));
                        });
}

} // namespace stygian
