#include "widgets/workbench/Suitability.h"

#include <QAction>
#include <QToolBar>

namespace stygian {

void Suitability::apply(Project* project, QToolBar& toolBar) const {
    for (const auto& [action, suits] : m_actions) {
        action->setVisible(project != nullptr && suits(*project));
    }
    for (const auto& [panel, suits] : m_panels) {
        if (project == nullptr || !suits(*project)) {
            panel->hide();
        }
    }
    // A group whose tools have all gone takes its separator along.
    bool hasTool = false;
    for (QAction* action : toolBar.actions()) {
        if (action->isSeparator()) {
            action->setVisible(std::exchange(hasTool, false));
        } else {
            hasTool = hasTool || action->isVisible();
        }
    }
}

} // namespace stygian
