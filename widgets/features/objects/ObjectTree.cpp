#include "widgets/features/objects/ObjectTree.h"

#include "editor-core/editing/ThingOperations.h"
#include "editor-core/editing/ViewState.h"
#include "widgets/common/keys/PanelKeys.h"
#include "widgets/workbench/controls/ThingDrags.h"
#include "widgets/workbench/controls/ThingRows.h"

#include <QAction>
#include <QTreeView>

namespace stygian {
namespace {

/// Dropping on a row puts things inside that one. Dropping between the outermost rows takes them out.
class ThingTreeModel final : public OutlineModel {
public:
    explicit ThingTreeModel(Editor& editor)
        : OutlineModel({ObjectTree::tr("Object"), ObjectTree::tr("Tile")}), m_editor(editor) {}

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return OutlineModel::flags(index) | Qt::ItemIsDragEnabled | Qt::ItemIsDropEnabled;
    }
    QStringList mimeTypes() const override { return {thingDragType()}; }

    QMimeData* mimeData(const QModelIndexList& indexes) const override {
        std::vector<ThingId> things;
        for (const QModelIndex& index : indexes) {
            if (index.column() == 0) {
                things.push_back(row(index).target.things.front());
            }
        }
        return dragOfThings(m_editor, things);
    }

    bool dropMimeData(const QMimeData* data, Qt::DropAction /*action*/, int /*row*/, int /*column*/,
                      const QModelIndex& parent) override {
        if (parent.isValid()) {
            dropThingsInto(m_editor, *data, row(parent).target.things.front());
        } else {
            dropThings(m_editor, *data, std::nullopt);
        }
        return true;
    }

private:
    Editor& m_editor;
};

} // namespace

ObjectTree::ObjectTree(Editor& editor) : OutlinePanel(editor, new ThingTreeModel(editor), {}) {
    addSearchField(tr("Filter objects"));
    bindKeys(view().addAction(tr("Delete"), this, [&editor] { deleteSelection(editor); }), PanelKey::DeleteListedObject)
        ->setShortcutContext(Qt::WidgetShortcut);
    QAction* takeOut = view().addAction(tr("Take Out of Its Container"), this, [&editor] {
        putThingsOnMap(editor, std::vector(editor.selection().things), {});
    });
    connect(&editor, &Editor::projectChanged, takeOut, [&editor, takeOut] {
        takeOut->setVisible(editor.project() != nullptr && editor.project()->levelsHave<Containers>());
    });
    connect(&editor.view(), &ViewState::middleMoved, this, [this, &editor] {
        if (editor.level() != nullptr && editor.workingArea() != m_listedArea) {
            requestRefresh();
        }
    });
    view().setDragDropMode(QAbstractItemView::DragDrop);
    view().setAutoExpandDelay(600);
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
    m_listedArea = editor().workingArea();
    setEmptyText(
        level.isLarge()
            ? tr("No object is near the middle of the map. Choose one in the object palette, and click the map.")
            : tr("This level has no objects. Choose one in the object palette, and click the map."));
    for (const Thing* each : level.thingsIn(m_listedArea)) {
        const Thing& thing = *each;
        while (!path.empty() && path.back()->target.things.front() != thing.holder) {
            path.pop_back();
        }
        std::vector<OutlineRow>& siblings = path.empty() ? rows : path.back()->children;
        siblings.push_back(rowOfThing(level, thing.id));
        if (thing.holder) {
            siblings.back().texts.removeLast();
        }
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
