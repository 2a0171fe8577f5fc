#include "widgets/games/underworld/savegame/InventoryPage.h"

#include "editor-core/games/underworld/project/Carrying.h"
#include "editor-core/games/underworld/project/SavedPlayer.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"
#include "widgets/common/keys/PanelKeys.h"
#include "widgets/features/inspector/Inspector.h"
#include "widgets/games/underworld/savegame/InventoryLists.h"
#include "widgets/games/underworld/savegame/PaperDoll.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace stygian {

InventoryPage::InventoryPage(Editor& editor, uw::SavedPlayer& player)
    : m_editor(editor), m_player(player), m_inventory(*player.inventory()), m_doll(new PaperDoll),
      m_weight(plainLabel()), m_tree(new CarriedTree), m_search(searchField(tr("Search items"))),
      m_kinds(new PortableKinds),
      m_inspector(new Inspector(editor, m_inventory,
                                tr("Click an object to see and change its fields. Drag it to another place, or onto a "
                                   "container to put it inside."))),
      m_refresher(*this, [this] { refresh(); }) {
    m_weight->setObjectName("weight");
    m_weight->setFixedWidth(m_doll->width());
    auto* figure = new QVBoxLayout;
    figure->addWidget(m_doll);
    figure->addWidget(m_weight);
    figure->addStretch();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(14);
    row->addLayout(kindsColumn(), 2);
    row->addLayout(figure);
    row->addLayout(carriedColumn(), 3);
    row->addWidget(scrollable(m_inspector), 3);

    connect(m_doll, &PaperDoll::chosen, this, &InventoryPage::choosePlace);
    connect(m_doll, &PaperDoll::dropped, this, &InventoryPage::dropOnPlace);
    connect(m_tree, &CarriedTree::chosen, this, [this](const std::vector<ThingId>& things) { select(things); });
    connect(m_tree, &CarriedTree::dropped, this, &InventoryPage::dropInto);
    connect(&editor, &Editor::edited, this, [this](const Change& change) {
        if (!change.files.empty()) {
            std::erase_if(m_selection, [this](ThingId id) { return m_inventory.thing(id) == nullptr; });
            m_refresher.request();
        }
    });
    connect(editor.project(), &Project::artChanged, this, [this] { m_refresher.request(); });
    m_refresher.flush();
}

QLayout* InventoryPage::kindsColumn() {
    auto* add = new QPushButton(tr("Add"));
    add->setObjectName("addItem");
    add->setToolTip(tr("Into the selected container or empty place, or else into the backpack"));
    m_search->setObjectName("itemSearch");
    const auto list = [this] { m_kinds->show(*m_editor.project(), m_search->text().simplified()); };
    connect(m_search, &QLineEdit::textChanged, this, list);
    connect(m_editor.project(), &Project::artChanged, this, list);
    connect(m_search, &QLineEdit::returnPressed, this, &InventoryPage::addCurrentKind);
    connect(m_kinds, &QListWidget::doubleClicked, this, &InventoryPage::addCurrentKind);
    connect(add, &QPushButton::clicked, this, &InventoryPage::addCurrentKind);
    list();
    auto* column = new QVBoxLayout;
    column->setSpacing(4);
    column->addWidget(m_search);
    column->addWidget(m_kinds);
    column->addWidget(add);
    return column;
}

QLayout* InventoryPage::carriedColumn() {
    auto* buttons = new QHBoxLayout;
    const auto add = [&](const char* name, const QString& text, PanelKey key, void (InventoryPage::*run)()) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, run);
        buttons->addWidget(button);
        for (QWidget* view : std::array<QWidget*, 2>{m_tree, m_doll}) {
            bindKeys(view->addAction(text, this, run), key)->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        }
    };
    add("duplicateItem", tr("Duplicate"), PanelKey::DuplicateItem, &InventoryPage::duplicateSelection);
    add("removeItem", tr("Remove"), PanelKey::RemoveItem, &InventoryPage::removeSelection);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    auto* column = new QVBoxLayout;
    column->setSpacing(4);
    column->addWidget(m_tree);
    column->addLayout(buttons);
    return column;
}

void InventoryPage::select(std::vector<ThingId> things, std::optional<int> emptyPlace) {
    std::erase_if(things, [this](ThingId id) { return m_inventory.thing(id) == nullptr; });
    m_selection = std::move(things);
    m_emptyPlace = emptyPlace;
    m_inspector->inspect({{}, m_selection});
    m_refresher.request();
}

void InventoryPage::choosePlace(int place) {
    if (const uw::Slot slot = uw::occupantOf(m_inventory, uw::cellOfPlace(place)); slot != uw::Slot::None) {
        select({uw::thingOf(slot)});
    } else {
        select({}, place);
    }
}

void InventoryPage::refresh() {
    std::optional<int> place = m_emptyPlace;
    if (!m_selection.empty()) {
        const Cell cell = m_inventory.thing(m_selection.front())->cell;
        place = uw::isCarryingPlace(cell) ? std::optional(cell.x) : std::nullopt;
    }
    m_doll->show(m_inventory, place);
    m_tree->show(m_inventory, m_selection);

    const auto stones = [](int tenths) { return QLocale().toString(tenths / 10.0, 'f', 1); };
    const QString weight =
        tr("Carries %1 of %2 stones.")
            .arg(stones(m_player.weight()), stones(m_player.record().get(uw::SavedPlayer::capacityBits)));
    m_weight->setText(m_player.isWeightStale()
                          ? tr("%1 That is the old weight: the new one needs the game's COMOBJ.DAT.").arg(weight)
                          : weight);
}

void InventoryPage::change(const QString& label, const std::function<uw::Slot()>& edit) {
    uw::Slot slot = uw::Slot::None;
    if (m_editor.perform(label, [&] { slot = edit(); })) {
        select({uw::thingOf(slot)});
    }
}

QString InventoryPage::labelFor(const DraggedItem& what) const {
    if (const auto* kind = std::get_if<KindId>(&what)) {
        return tr("Give the player: %1").arg(m_inventory.art().itemName(static_cast<uw::ItemId>(*kind)));
    }
    return tr("Move %1 in the inventory").arg(m_inventory.nameOf(std::get<ThingId>(what)));
}

void InventoryPage::dropOnPlace(const DraggedItem& what, int place) {
    change(labelFor(what), [&] {
        if (const auto* kind = std::get_if<KindId>(&what)) {
            return uw::addToPlace(m_inventory, static_cast<uw::ItemId>(*kind), uw::cellOfPlace(place));
        }
        const uw::Slot slot = uw::slotOf(std::get<ThingId>(what));
        uw::swapIntoPlace(m_inventory, slot, uw::cellOfPlace(place));
        return slot;
    });
}

void InventoryPage::dropInto(const DraggedItem& what, std::optional<ThingId> holder) {
    change(labelFor(what), [&] {
        if (const auto* kind = std::get_if<KindId>(&what)) {
            const auto item = static_cast<uw::ItemId>(*kind);
            return holder ? uw::addToContainer(m_inventory, item, uw::slotOf(*holder))
                          : uw::addStowed(m_inventory, item);
        }
        const ThingId thing = std::get<ThingId>(what);
        const uw::Slot slot = uw::slotOf(thing);
        if (holder && *holder != thing) {
            m_inventory.putInside(thing, *holder);
        } else if (!holder && (!m_inventory.objects().holderOf(slot).isTile() || !uw::hasPlace(m_inventory, slot))) {
            uw::stow(m_inventory, slot);
        }
        return slot;
    });
}

void InventoryPage::addCurrentKind() {
    const auto kind = m_kinds->currentKind();
    if (!kind) {
        return;
    }
    if (m_emptyPlace) {
        dropOnPlace(*kind, *m_emptyPlace);
        return;
    }
    std::optional<ThingId> holder;
    if (m_selection.size() == 1) {
        // Beside what is selected, so that one item after another goes into the same container.
        const Thing& selected = *m_inventory.thing(m_selection.front());
        const bool takesIt = uw::isContainer(static_cast<uw::ItemId>(selected.kind)) ||
                             static_cast<uw::ItemId>(*kind) == uw::items::spell;
        holder = takesIt ? selected.id : selected.holder;
    }
    dropInto(*kind, holder);
}

void InventoryPage::duplicateSelection() {
    std::vector<ThingId> copies;
    if (m_selection.empty()) {
        m_editor.inform(tr("Select what to duplicate first."));
    } else if (m_editor.perform(tr("Duplicate in the inventory"),
                                [&] { copies = m_inventory.duplicateThings(m_selection, {}).copies; })) {
        select(copies);
    }
}

void InventoryPage::removeSelection() {
    if (m_selection.empty()) {
        m_editor.inform(tr("Select what to remove first."));
        return;
    }
    m_editor.perform(tr("Remove from the inventory"), [this] {
        for (const ThingId id : m_selection) {
            // It may have gone with its container.
            if (m_inventory.thing(id) != nullptr) {
                m_inventory.removeThing(id);
            }
        }
    });
}

} // namespace stygian
