#include "widgets/workbench/controls/OutlinePanel.h"

#include "widgets/common/PlainText.h"
#include "widgets/common/SearchField.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTreeView>

namespace stygian {
namespace {

/// Gives each row the height that its wrapped text needs.
class WrappingDelegate final : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView* view) : QStyledItemDelegate(view), m_view(view) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int rowGap = 5;
        int depth = int(m_view->rootIsDecorated());
        for (QModelIndex row = index.parent(); row.isValid(); row = row.parent()) {
            ++depth;
        }
        QStyleOptionViewItem placed = option;
        placed.rect = {0, 0, std::max(m_view->columnWidth(0) - depth * m_view->indentation(), 60), 1};
        return QStyledItemDelegate::sizeHint(placed, index) + QSize(0, rowGap);
    }

private:
    QTreeView* m_view;
};

} // namespace

OutlinePanel::OutlinePanel(Editor& editor, OutlineModel* model, const QString& emptyText)
    : m_editor(editor), m_model(model), m_column(new QVBoxLayout(this)), m_view(new QTreeView),
      m_emptyLabel(hintLabel(emptyText)), m_refresher(*this, [this] { refresh(); }) {
    m_model->setParent(this);
    m_filter.setSourceModel(m_model);
    m_filter.setRecursiveFilteringEnabled(true);
    m_filter.setAutoAcceptChildRows(true);
    m_filter.setFilterKeyColumn(-1);
    m_filter.setFilterCaseSensitivity(Qt::CaseInsensitive);

    m_view->setModel(&m_filter);
    m_view->setHeaderHidden(true);
    m_view->setUniformRowHeights(true);
    m_view->setIndentation(14);
    m_view->setIconSize({18, 18});
    m_view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_view->header()->setStretchLastSection(false);
    m_view->header()->setResizeContentsPrecision(60);
    m_view->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_view->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_emptyLabel->setAlignment(Qt::AlignCenter);
    (new QVBoxLayout(m_view->viewport()))->addWidget(m_emptyLabel);
    m_emptyLabel->hide();
    m_column->setContentsMargins({});
    m_column->setSpacing(2);
    m_column->addWidget(m_view);

    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &OutlinePanel::goToSelectedRows);
    connect(m_view, &QTreeView::activated, this, &OutlinePanel::goToSelectedRows);
    connect(m_view, &QTreeView::expanded, this,
            [this](const QModelIndex& index) { m_isExpanded[rowAt(index).key] = true; });
    connect(m_view, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { m_isExpanded[rowAt(index).key] = false; });
    connect(&editor, &Editor::selectionChanged, this, &OutlinePanel::showSelection);
    connect(&editor, &Editor::levelChanged, this, &OutlinePanel::requestRefresh);
    connect(&editor, &Editor::projectClosing, this, [this] {
        const QScopedValueRollback isSyncing(m_isSyncing, true);
        m_model->setRows({});
        m_isExpanded.clear();
    });
}

void OutlinePanel::addSearchField(const QString& placeholder) {
    QLineEdit* field = searchField(placeholder);
    m_column->insertWidget(0, field);
    connect(field, &QLineEdit::textChanged, this, [this](const QString& text) {
        const QScopedValueRollback isSyncing(m_isSyncing, true);
        m_filter.setFilterFixedString(text.simplified());
        requestRefresh();
    });
}

void OutlinePanel::wrapRows() {
    m_view->setUniformRowHeights(false);
    m_view->setWordWrap(true);
    m_view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setItemDelegateForColumn(0, new WrappingDelegate(m_view));
    connect(m_view->header(), &QHeaderView::sectionResized, m_view, &QTreeView::doItemsLayout, Qt::QueuedConnection);
}

void OutlinePanel::setEmptyText(const QString& text) {
    m_emptyLabel->setText(text);
}

std::vector<const OutlineRow*> OutlinePanel::selectedRows() const {
    std::vector<const OutlineRow*> rows;
    for (const QModelIndex& index : m_view->selectionModel()->selectedRows()) {
        rows.push_back(&rowAt(index));
    }
    return rows;
}

bool OutlinePanel::isCurrent(const OutlineRow& row) const {
    return row.level == m_editor.level()->id() && !row.target.things.empty() &&
           m_editor.selection().contains(row.target.things.front());
}

void OutlinePanel::refresh() {
    {
        const QScopedValueRollback isSyncing(m_isSyncing, true);
        const int scrolled = m_view->verticalScrollBar()->value();
        m_model->setRows(m_editor.level() != nullptr ? buildRows() : std::vector<OutlineRow>());
        bool isTree = false;
        for (const QModelIndex& index : m_model->allIndexes()) {
            if (m_model->hasChildren(index)) {
                isTree = true;
                const OutlineRow& row = m_model->row(index);
                m_view->setExpanded(m_filter.mapFromSource(index), m_isExpanded.value(row.key, row.startsExpanded));
            }
        }
        m_view->setRootIsDecorated(isTree);
        m_view->doItemsLayout();
        m_view->verticalScrollBar()->setValue(scrolled);
        m_emptyLabel->setVisible(m_model->rowCount() == 0);
    }
    showSelection();
}

void OutlinePanel::showSelection() {
    if (m_isSyncing || m_editor.level() == nullptr) {
        return;
    }
    const auto isCurrentRow = [this](const OutlineRow* row) { return isCurrent(*row); };
    const auto standsForSelection = [this](const OutlineRow* row) {
        return !row->target.isEmpty() && row->target == m_editor.selection();
    };
    const std::vector<const OutlineRow*> chosen = selectedRows();
    // Several rows can stand for one place. Keep to the one that the user chose.
    if (chosen.size() == 1 && standsForSelection(chosen.front()) && chosen.front()->level == m_editor.level()->id()) {
        return;
    }
    const QScopedValueRollback isSyncing(m_isSyncing, true);
    QItemSelection selection;
    for (const QModelIndex& index : m_model->allIndexes()) {
        if (const QModelIndex shown = m_filter.mapFromSource(index);
            shown.isValid() && isCurrent(m_model->row(index))) {
            selection.select(shown, shown);
        }
    }
    m_view->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (!selection.isEmpty() && (chosen.empty() || !std::ranges::all_of(chosen, isCurrentRow))) {
        m_view->selectionModel()->setCurrentIndex(selection.first().topLeft(), QItemSelectionModel::NoUpdate);
        m_view->scrollTo(selection.first().topLeft());
    }
}

void OutlinePanel::goToSelectedRows() {
    if (m_isSyncing) {
        return;
    }
    const QScopedValueRollback isSyncing(m_isSyncing, true);
    std::optional<LevelId> level;
    Selection selection;
    for (const OutlineRow* row : selectedRows()) {
        if (row->level && row->level == level.value_or(*row->level)) {
            level = row->level;
            selection.cells = selection.cells.united(row->target.cells);
            std::ranges::copy_if(row->target.things, std::back_inserter(selection.things),
                                 [&](ThingId id) { return !selection.contains(id); });
        }
    }
    if (level) {
        m_editor.goTo(*level, selection);
    }
}

} // namespace stygian
