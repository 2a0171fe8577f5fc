#include "widgets/objects/ObjectTree.h"

#include "editor-core/editing/Operations.h"
#include "widgets/common/Icons.h"

#include <QAction>
#include <QTreeView>

namespace stygian {

ObjectTree::ObjectTree(Editor& editor)
    : OutlinePanel(editor, new OutlineModel({tr("Object"), tr("Tile")}),
                   tr("This level has no objects. Choose one in the object palette, and click the map.")) {
    addSearchField(tr("Filter objects"));
    view()
        .addAction(tr("Delete"), QKeySequence(Qt::Key_Delete), this, [&editor] { deleteSelection(editor); })
        ->setShortcutContext(Qt::WidgetShortcut);
    view().setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(&editor, &Editor::levelEdited, this, [this](const LevelChange& change) {
        if (change.things) {
            requestRefresh();
        }
    });
}

std::vector<OutlineRow> ObjectTree::buildRows() {
    const Level& level = *editor().level();
    std::vector<OutlineRow> rows;
    // Things come depth first, so a holder is always on the path to the row added last.
    std::vector<OutlineRow*> path;
    for (const Thing& thing : level.things()) {
        while (!path.empty() && path.back()->target.things.front() != thing.holder) {
            path.pop_back();
        }
        std::vector<OutlineRow>& siblings = path.empty() ? rows : path.back()->children;
        siblings.push_back({.key = quint64(thing.id),
                            .texts = {level.nameOf(thing.id), thing.holder ? QString() : thing.cell.text()},
                            .icon = pictureIcon(thing.icon),
                            .level = level.id(),
                            .target = Selection::of(thing.id)});
        path.push_back(&siblings.back());
    }
    // By kind rather than by place, so that a row stays put while its thing is dragged.
    std::ranges::sort(rows, {}, [&](const OutlineRow& row) {
        const Thing& thing = *level.thing(row.target.things.front());
        return std::tuple(thing.category, thing.kind, thing.id);
    });
    return rows;
}

} // namespace stygian
