#include "widgets/games/underworld/graph/GraphPanel.h"

#include "editor-core/games/underworld/features/graph/ChainEdits.h"
#include "editor-core/io/Tr.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/keys/PanelKeys.h"
#include "widgets/games/underworld/graph/GraphView.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace stygian {

GraphPanel::GraphPanel(UwWorkbench game)
    : m_game(game), m_editor(game.editor()), m_view(new GraphView(game)), m_addMenu(new QMenu(tr("Add"), this)) {
    constexpr double zoomStep = 1.25;
    auto* addButton = new QToolButton;
    addButton->setObjectName("graphAdd");
    addButton->setText(tr("Add"));
    addButton->setToolTip(tr("Add a trigger or a trap, after the selected step or on the selected tile"));
    addButton->setMenu(m_addMenu);
    addButton->setPopupMode(QToolButton::InstantPopup);
    // Beside the graph, since a dock at the bottom is short of height.
    auto* bar = new QToolBar;
    bar->setOrientation(Qt::Vertical);
    bar->addWidget(addButton);
    QAction* remove = bar->addAction(tr("Delete"), this, &GraphPanel::removeSelected);
    bindKeys(remove, PanelKey::DeleteNode);
    remove->setShortcutContext(Qt::WidgetShortcut);
    m_view->addAction(remove);
    bar->addSeparator();
    bar->addAction(tr("Zoom Out"), m_view, [this] { m_view->zoomBy(1 / zoomStep); });
    bar->addAction(tr("Zoom In"), m_view, [this] { m_view->zoomBy(zoomStep); });

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(bar);
    row->addWidget(m_view);

    m_view->setAccessibleName(tr("Chains of triggers and traps"));
    m_view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_view, &QWidget::customContextMenuRequested, this, &GraphPanel::showContextMenu);
    connect(m_view, &GraphView::wireDrawn, this, &GraphPanel::wire);
    connect(m_addMenu, &QMenu::aboutToShow, this, &GraphPanel::fillAddMenu);
}

void GraphPanel::fillAddMenu() {
    m_addMenu->clear();
    qDeleteAll(m_addMenu->findChildren<QMenu*>());
    if (level() == nullptr) {
        return;
    }
    QMenu* triggers = m_addMenu->addMenu(tr("Trigger"));
    QMenu* traps = m_addMenu->addMenu(tr("Trap"));
    const Project& project = *m_editor.project();
    for (const Kind& kind : project.kinds()) {
        if (kind.category == Category::Trigger || kind.category == Category::Trap) {
            (kind.category == Category::Trap ? traps : triggers)
                ->addAction(pictureIcon(&project.pictureOf(kind.id)), plainCaption(capitalised(kind.name)), this,
                            [this, kind] { add(kind); });
        }
    }
}

void GraphPanel::showContextMenu(QPoint point) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (m_view->selectedWire()) {
        menu->addAction(tr("Unwire"), this, &GraphPanel::removeSelected);
    } else {
        menu->addMenu(m_addMenu);
        menu->addAction(tr("Delete"), this, &GraphPanel::removeSelected)->setEnabled(!m_view->selectedNodes().empty());
    }
    menu->popup(m_view->viewport()->mapToGlobal(point));
}

void GraphPanel::add(const Kind& kind) {
    const Selection& selection = m_editor.selection();
    if (selection.isEmpty()) {
        emit m_editor.refused(tr("Select a step for it to follow, or a tile for it to lie on."));
        return;
    }
    const uw::Slot after = selection.things.empty() ? uw::Slot::None : uw::slotOf(selection.things.back());
    const Cell tile = after == uw::Slot::None ? *selection.cells.begin() : level()->objects().cellOf(after);
    uw::Slot added{};
    if (m_editor.perform(tr("Add %1").arg(kind.name),
                         [&] { added = uw::addNode(*level(), static_cast<uw::ItemId>(kind.id), after, tile); })) {
        m_editor.select(Selection::of(uw::thingOf(added)));
    }
}

void GraphPanel::wire(uw::Slot from, uw::Outcome outcome, uw::Slot to) {
    if (m_editor.perform(tr("Wire steps"), [&] { uw::wireNodes(*level(), from, outcome, to); })) {
        m_editor.select(Selection::of(uw::thingOf(to)));
    }
}

void GraphPanel::removeSelected() {
    if (const auto wire = m_view->selectedWire()) {
        m_editor.perform(tr("Unwire steps"), [&] { level()->wiring().unwire(wire->from, wire->to); });
    } else if (const std::vector<uw::Slot> nodes = m_view->selectedNodes(); !nodes.empty()) {
        m_editor.perform(tr("Delete %n object(s)", nullptr, static_cast<int>(nodes.size())),
                         [&] { uw::removeNodes(*level(), nodes); });
    } else {
        m_editor.inform(tr("Select a node or a wire first."));
    }
}

void installGraph(UwWorkbench game) {
    game.addDock("graph", GraphPanel::tr("Trap Graph"), new GraphPanel(game), DockPlace::Bottom, false);
    game.addAction(Menu::Object, {"object.graph", GraphPanel::tr("Trap &Graph"), "graph", {Qt::CTRL | Qt::Key_T}},
                   [game](uw::UwProject&) { game.workbench().showDock("graph"); });
}

} // namespace stygian
