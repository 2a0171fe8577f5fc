#include "widgets/workbench/Availability.h"

#include <QAction>
#include <QToolBar>

namespace stygian {

void Availability::apply(Project* project, QToolBar& toolBar) const {
    for (const auto& [action, appliesTo] : m_actions) {
        action->setVisible(project != nullptr && appliesTo(*project));
    }
    for (const auto& [panel, appliesTo] : m_panels) {
        if (project == nullptr || !appliesTo(*project)) {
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
