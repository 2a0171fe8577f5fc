#include "widgets/games/underworld/savegame/InventoryLists.h"

#include "editor-core/games/underworld/project/Carrying.h"
#include "editor-core/games/underworld/project/UwLevel.h"
#include "widgets/common/Icons.h"
#include "widgets/games/underworld/savegame/SheetFields.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScopedValueRollback>

namespace stygian {
namespace {

ThingId thingOfRow(const QTreeWidgetItem& row) {
    return static_cast<ThingId>(row.data(0, Qt::UserRole).toInt());
}

KindId kindOfRow(const QListWidgetItem& row) {
    return static_cast<KindId>(row.data(Qt::UserRole).toInt());
}

QWidget* addEmptyLabel(QAbstractItemView& view, const QString& advice) {
    QWidget* label = emptyPage(advice);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);
    (new QVBoxLayout(view.viewport()))->addWidget(label);
    return label;
}

} // namespace

CarriedTree::CarriedTree()
    : m_emptyLabel(addEmptyLabel(*this, tr("The player carries nothing. Choose an item from the list, and add it."))) {
    setObjectName("carried");
    setAccessibleName(tr("Carried objects"));
    setHeaderLabels({tr("Object"), tr("Place")});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    setIconSize({24, 24});
    setUniformRowHeights(true);
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragDrop);
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (!m_isShowing) {
            std::vector<ThingId> things;
            std::ranges::transform(selectedItems(), std::back_inserter(things),
                                   [](const QTreeWidgetItem* row) { return thingOfRow(*row); });
            emit chosen(things);
        }
    });
}

void CarriedTree::rebuild(const uw::UwLevel& inventory) {
    std::set<ThingId> folded;
    for (const auto& [id, row] : std::exchange(m_rows, {})) {
        if (row->childCount() > 0 && !row->isExpanded()) {
            folded.insert(id);
        }
    }
    clear();
    const std::vector<Choice> places = uw::carryingPlaces();
    for (const Thing& thing : inventory.things()) {
        auto* row = new QTreeWidgetItem(thing.holder ? m_rows.at(*thing.holder) : invisibleRootItem());
        row->setText(0, inventory.nameOf(thing.id));
        row->setIcon(0, pictureIcon(thing.icon));
        row->setData(0, Qt::UserRole, raw(thing.id));
        if (!thing.holder) {
            row->setText(1,
                         uw::hasPlace(inventory, uw::slotOf(thing.id)) ? places.at(thing.cell.x).label : tr("nowhere"));
        }
        row->setExpanded(!folded.contains(thing.id));
        m_rows[thing.id] = row;
    }
    m_emptyLabel->setVisible(m_rows.empty());
}

void CarriedTree::show(const uw::UwLevel& inventory, const std::vector<ThingId>& selected) {
    const QScopedValueRollback isShowing(m_isShowing, true);
    if (std::exchange(m_revision, inventory.revision()) != inventory.revision()) {
        rebuild(inventory);
    }
    if (selected.size() == 1) {
        setCurrentItem(m_rows.at(selected.front()), 0, QItemSelectionModel::NoUpdate);
    }
    for (const auto& [id, row] : m_rows) {
        row->setSelected(std::ranges::count(selected, id) > 0);
    }
}

QMimeData* CarriedTree::mimeData(const QList<QTreeWidgetItem*>& items) const {
    return dragOfItem(thingOfRow(*(items.contains(currentItem()) ? currentItem() : items.front())));
}

bool CarriedTree::dropMimeData(QTreeWidgetItem* parent, int /*index*/, const QMimeData* data,
                               Qt::DropAction /*action*/) {
    const auto what = draggedItemIn(*data);
    if (what) {
        emit dropped(*what, parent != nullptr ? std::optional(thingOfRow(*parent)) : std::nullopt);
    }
    return what.has_value();
}

PortableKinds::PortableKinds() : m_emptyLabel(addEmptyLabel(*this, tr("Nothing matches. Try fewer letters."))) {
    setObjectName("portableKinds");
    setAccessibleName(tr("Items to add"));
    setIconSize({24, 24});
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setDragDropMode(DragOnly);
}

void PortableKinds::show(const Project& project, const QString& query) {
    std::vector<Kind> kinds = project.kinds();
    std::erase_if(kinds, [words = query.split(' '), &query](const Kind& kind) {
        const auto item = static_cast<uw::ItemId>(kind.id);
        // A wand needs its spell, which is no item to browse among.
        const bool isOffered = uw::isPortable(item) || (item == uw::items::spell && !query.isEmpty());
        const QString text = kind.name + ' ' + kind.group;
        return !isOffered || !std::ranges::all_of(
                                 words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    });
    std::ranges::stable_sort(kinds, {}, [&](const Kind& kind) {
        return std::pair(kind.name.compare(query, Qt::CaseInsensitive) != 0,
                         !kind.name.contains(query, Qt::CaseInsensitive));
    });
    clear();
    for (const Kind& kind : kinds) {
        const QIcon icon = pictureIcon([&project, id = kind.id] { return &project.pictureOf(id); });
        (new QListWidgetItem(icon, kind.name, this))->setData(Qt::UserRole, raw(kind.id));
    }
    setCurrentRow(0);
    m_emptyLabel->setVisible(kinds.empty());
}

std::optional<KindId> PortableKinds::currentKind() const {
    return currentItem() != nullptr ? std::optional(kindOfRow(*currentItem())) : std::nullopt;
}

QMimeData* PortableKinds::mimeData(const QList<QListWidgetItem*>& items) const {
    return dragOfItem(kindOfRow(*items.front()));
}

} // namespace stygian
