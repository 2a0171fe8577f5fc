#include "widgets/features/problems/ProblemsFeature.h"

#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/problems/ProblemCounter.h"
#include "widgets/features/problems/ProblemsPanel.h"

#include <QMainWindow>
#include <QStatusBar>

namespace stygian {
namespace {

bool acceptsNewErrors(Workbench& workbench) {
    constexpr int mostShown = 4;
    QStringList errors;
    for (const Problem& problem : workbench.editor().project()->problems()) {
        if (problem.isError() && !problem.wasThereAtOpening) {
            errors += problem.placedMessage();
        }
    }
    if (errors.isEmpty()) {
        return true;
    }
    const auto count = static_cast<int>(errors.size());
    QStringList lines = errors.mid(0, mostShown);
    if (count > mostShown) {
        lines += Tr::tr("and %n more", nullptr, count - mostShown);
    }
    if (showMessage(
            &workbench.window(), QMessageBox::Warning,
            Tr::tr("The edits have brought %n error(s) that can break the game. Write them anyway?", nullptr, count),
            lines.join("\n\n"), QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes) {
        return true;
    }
    workbench.showDock("problems");
    return false;
}

} // namespace

void installProblems(Workbench& workbench) {
    auto* panel = new ProblemsPanel(workbench.editor());
    workbench.addDock("problems", Tr::tr("Problems"), panel, DockPlace::BottomLeft);
    workbench.addAction(Menu::Level, {"problems.fixAll", Tr::tr("&Fix All Problems")}, [panel] { panel->fixAll(); });

    auto* counter = new ProblemCounter(workbench.editor());
    workbench.window().statusBar()->addPermanentWidget(counter);
    counter->hide();
    QObject::connect(counter, &ProblemCounter::recounted, panel, [panel] { panel->requestRefresh(); });
    QObject::connect(counter, &QToolButton::clicked, panel, [&workbench] { workbench.showDock("problems"); });
    workbench.addWriteGuard([&workbench] { return acceptsNewErrors(workbench); });
}

} // namespace stygian
