#pragma once

#include "editor-core/editing/ProjectFilter.h"

class QAction;
class QToolBar;
class QWidget;

namespace stygian {

/// Keeps what one game needs out of the way of the others.
class Availability {
public:
    void limit(QAction* action, const ProjectFilter& appliesTo) { m_actions.emplace_back(action, appliesTo); }
    /// A dock or a toolbar. It is hidden where it does not suit, and otherwise left to the layout.
    void limit(QWidget* panel, const ProjectFilter& appliesTo) { m_panels.emplace_back(panel, appliesTo); }

    /// Without a project, none of them suits.
    void apply(Project* project, QToolBar& toolBar) const;

private:
    std::vector<std::pair<QAction*, ProjectFilter>> m_actions;
    std::vector<std::pair<QWidget*, ProjectFilter>> m_panels;
};

} // namespace stygian
