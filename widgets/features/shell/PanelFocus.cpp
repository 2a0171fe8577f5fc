#include "editor-core/io/Tr.h"
#include "widgets/features/shell/ShellFeatures.h"

#include <QApplication>
#include <QDockWidget>

namespace stygian {
namespace {

/// Null if nothing in it takes the keyboard.
QWidget* firstTabStopIn(QWidget& part) {
    QList<QWidget*> candidates = part.findChildren<QWidget*>();
    candidates.prepend(&part);
    // The toolkit's own order is that of the Tab key.
    QWidget* widget = &part;
    do {
        if (candidates.contains(widget) && widget->isVisible() && widget->isEnabled() &&
            (widget->focusPolicy() & Qt::TabFocus) != 0) {
            return widget;
        }
        widget = widget->nextInFocusChain();
    } while (widget != &part);
    return nullptr;
}

void enterPart(QWidget& part) {
    if (qobject_cast<QDockWidget*>(&part) != nullptr) {
        part.raise();
    }
    if (QWidget* stop = firstTabStopIn(part)) {
        stop->activateWindow();
        stop->setFocus(Qt::TabFocusReason);
    }
}

void stepFocus(const Workbench& workbench, int step) {
    QList<QWidget*> parts = workbench.parts();
    parts.removeIf([](QWidget* part) { return firstTabStopIn(*part) == nullptr; });
    const auto current = std::ranges::find_if(
        parts, [](const QWidget* part) { return part->isAncestorOf(QApplication::focusWidget()); });
    const qsizetype next = current == parts.end() ? 0 : (current - parts.begin() + step + parts.size()) % parts.size();
    enterPart(*parts.value(next, &workbench.canvas()));
}

} // namespace

void installPanelFocus(Workbench& workbench) {
    workbench.addAction(Menu::Panels, {"view.nextPanel", Tr::tr("&Next Panel"), {}, {QKeySequence("Ctrl+Tab")}},
                        [&workbench] { stepFocus(workbench, 1); });
    workbench.addAction(Menu::Panels,
                        {"view.previousPanel", Tr::tr("Pre&vious Panel"), {}, {QKeySequence("Ctrl+Shift+Tab")}},
                        [&workbench] { stepFocus(workbench, -1); });
    workbench.addAction(Menu::Panels, {"view.focusMap", Tr::tr("Back to the &Map"), {}, {QKeySequence("Ctrl+M")}},
                        [&workbench] { enterPart(workbench.canvas()); });
    for (QDockWidget* dock : workbench.docks()) {
        QObject::connect(dock->toggleViewAction(), &QAction::triggered, dock, [dock] { enterPart(*dock); });
    }
}

} // namespace stygian
