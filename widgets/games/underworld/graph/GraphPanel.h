#pragma once

#include "editor-core/games/underworld/project/UwLevel.h"
#include "widgets/games/underworld/common/UwWorkbench.h"

#include <QWidget>

namespace stygian {

class GraphView;

/// The graph, with the commands that edit it.
class GraphPanel : public QWidget {
    Q_OBJECT

public:
    explicit GraphPanel(UwWorkbench game);

private:
    uw::UwLevel* level() const { return m_game.level(); }
    void fillAddMenu();
    void showContextMenu(QPoint point);
    void add(const Kind& kind);
    void wire(uw::Slot from, uw::Outcome outcome, uw::Slot to);
    void removeSelected();

    UwWorkbench m_game;
    Editor& m_editor;
    GraphView* m_view;
    QMenu* m_addMenu;
};

void installGraph(UwWorkbench game);

} // namespace stygian
