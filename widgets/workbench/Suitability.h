#pragma once

#include "editor-core/document/Project.h"

class QAction;
class QToolBar;
class QWidget;

namespace stygian {

/// Whether a part of the window makes sense for a project.
using Suits = std::function<bool(Project&)>;

inline Suits having(Trait trait) {
    return [trait](Project& project) { return project.has(trait); };
}

template <typename GameProject>
bool isProjectOf(Project& project) {
    return dynamic_cast<GameProject*>(&project) != nullptr;
}

/// Keeps what one game needs out of the way of the others.
class Suitability {
public:
    void limit(QAction* action, const Suits& suits) { m_actions.emplace_back(action, suits); }
    /// A dock or a toolbar. It is hidden where it does not suit, and otherwise left to the layout.
    void limit(QWidget* panel, const Suits& suits) { m_panels.emplace_back(panel, suits); }

    /// Without a project, none of them suits.
    void apply(Project* project, QToolBar& toolBar) const;

private:
    std::vector<std::pair<QAction*, Suits>> m_actions;
    std::vector<std::pair<QWidget*, Suits>> m_panels;
};

} // namespace stygian
