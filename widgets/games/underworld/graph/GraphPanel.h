#pragma once

#include "editor-core/games/underworld/project/UwLevel.h"
#include "widgets/workbench/Workbench.h"

#include <QWidget>

namespace stygian {

class GraphView;

/// The graph, with the commands that edit it.
class GraphPanel : public QWidget {
    Q_OBJECT

public:
    explicit GraphPanel(Editor& editor);

private:
    uw::UwLevel* level() const { return dynamic_cast<uw::UwLevel*>(m_editor.level()); }
    void fillAddMenu();
    void showContextMenu(QPoint point);
    void add(const Kind& kind);
    void wire(uw::Slot from, uw::Outcome outcome, uw::Slot to);
    void removeSelected();

    Editor& m_editor;
    GraphView* m_view;
    QMenu* m_addMenu;
};

void installGraph(Workbench& workbench);

} // namespace stygian
