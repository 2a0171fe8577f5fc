#include "widgets/workbench/sheets/SheetTable.h"

#include "widgets/common/SearchField.h"
#include "widgets/workbench/sheets/SheetDelegate.h"
#include "widgets/workbench/sheets/SheetView.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QPushButton>

namespace stygian {

SheetTable::SheetTable(Editor& editor, const Sheet& sheet)
    : m_editor(editor), m_sheet(sheet), m_model(*editor.project(), sheet), m_view(new SheetView), m_topBar(new QWidget),
      m_search(searchField(tr("Search"))), m_refresher(*this, [this] { refresh(); }) {
    constexpr int narrowestChoice = 120;
    constexpr int widestColumn = 240;
    setObjectName(sheet.id);
    m_view->setAccessibleName(sheet.title);
    m_view->setModel(&m_model);
    m_view->setItemDelegate(new SheetDelegate(m_model, editor));
    m_view->setNameHeading(sheet.rowName ? tr("Name") : tr("No."));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_topBar);
    column->addWidget(m_view);
    setFocusProxy(m_view);

    addTopBar();
    flush();
    m_view->resizeColumnsToContents();
    for (int i = 0; i < m_model.columnCount(); ++i) {
        m_view->setColumnWidth(
            i, std::clamp(m_view->columnWidth(i), sheet.fields[i].choices ? narrowestChoice : 0, widestColumn));
    }
    m_view->horizontalHeader()->setStretchLastSection(!sheet.fields.empty() &&
                                                      sheet.fields.back().kind == FieldKind::Text);
    showRawFields(false);
    connectSorting();
    keepPlaceAcrossResets();
    followEdits();
}

void SheetTable::addTopBar() {
    auto* row = new QHBoxLayout(m_topBar);
    row->setContentsMargins({});
    row->addWidget(m_search, 1);
    m_search->setObjectName("search");
    connect(m_search, &QLineEdit::textChanged, this, [this](const QString& query) {
        m_model.setQuery(query);
        refresh();
    });
    if (std::ranges::any_of(m_sheet.fields, &RowField::isRaw)) {
        auto* showsRaw = new QCheckBox(tr("Raw fields"));
        showsRaw->setObjectName("rawFields");
        connect(showsRaw, &QCheckBox::toggled, this, &SheetTable::showRawFields);
        row->addWidget(showsRaw);
    }
    const auto addButton = [&](const char* name, const QString& text, void (SheetTable::*run)()) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, run);
        row->addWidget(button);
    };
    if (m_sheet.addRow) {
        addButton("addRow", tr("Add"), &SheetTable::addRow);
    }
    if (m_sheet.removeRow) {
        addButton("removeRows", tr("Remove"), &SheetTable::removeRows);
    }
}

void SheetTable::hideTopBar() {
    m_topBar->hide();
}

void SheetTable::connectSorting() {
    const auto link = [this](QHeaderView* header, QHeaderView* other, bool isByName) {
        connect(header, &QHeaderView::sortIndicatorChanged, this, [=, this](int column, Qt::SortOrder order) {
            const QSignalBlocker blocker(other);
            other->setSortIndicator(-1, Qt::AscendingOrder);
            m_model.sort(column < 0 ? SheetModel::fileOrder : isByName ? SheetModel::nameOrder : column, order);
        });
    };
    link(m_view->horizontalHeader(), &m_view->nameHeader(), false);
    link(&m_view->nameHeader(), m_view->horizontalHeader(), true);
}

void SheetTable::keepPlaceAcrossResets() {
    connect(&m_model, &SheetModel::modelAboutToBeReset, this, [this] {
        const auto row = currentRow();
        m_keptPlace = row ? std::optional(SheetModel::Place{*row, m_view->currentIndex().column()}) : std::nullopt;
    });
    connect(&m_model, &SheetModel::modelReset, this, [this] {
        if (const QModelIndex index = m_keptPlace ? m_model.indexOf(*m_keptPlace) : QModelIndex(); index.isValid()) {
            m_view->setCurrentIndex(index);
        } else {
            emit currentRowChanged();
        }
    });
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &SheetTable::currentRowChanged);
}

void SheetTable::followEdits() {
    connect(&m_model, &SheetModel::entered, this, &SheetTable::enter);
    connect(&m_editor, &Editor::settling, m_view, &SheetView::commitTyping);
    connect(m_editor.project(), &Project::artChanged, this, [this] { m_refresher.request(); });
    connect(&m_editor, &Editor::edited, this, [this](const Change& change) {
        // Names come from other files.
        if (!change.files.empty() || isStoredIn(change)) {
            m_refresher.request();
        }
    });
    // What an undo changes shows only against the state just before it.
    const History& history = m_editor.project()->history();
    connect(&history, &History::interrupted, this, &SheetTable::flush);
    connect(&history, &History::revisited, this, [this](const Change& change) {
        if (const auto place = isStoredIn(change) ? m_model.reload() : std::nullopt) {
            emit revisited(place->row);
            select(*place);
        }
    });
}

bool SheetTable::isStoredIn(const Change& change) const {
    const auto isChanged = [&](const SideFile* file) { return change.files.contains(file->name()); };
    return m_sheet.files.empty() ? !m_sheet.level || change.of(*m_sheet.level) != nullptr
                                 : std::ranges::any_of(m_sheet.files, isChanged);
}

void SheetTable::refresh() {
    m_model.reload();
    m_view->setEmptyText(!m_search->text().isEmpty() ? tr("Nothing matches. Try fewer words.")
                         : m_sheet.addRow            ? tr("There is nothing here yet. Add a row to begin.")
                                                     : tr("There is nothing here."));
    fitNames();
}

void SheetTable::fitNames() {
    constexpr int narrowest = 64;
    constexpr int widest = 240;
    QString longest;
    for (int position = 0; position < m_model.rowCount(); ++position) {
        longest = m_model.nameAt(position).size() > longest.size() ? m_model.nameAt(position) : longest;
    }
    const int wanted = fontMetrics().horizontalAdvance(longest) + (m_hasPictures ? 48 : 24);
    QHeaderView& names = *m_view->verticalHeader();
    names.setFixedWidth(std::clamp(std::max(wanted, names.minimumWidth()), narrowest, widest));
}

void SheetTable::showRawFields(bool isShown) {
    for (int column = 0; column < m_model.columnCount(); ++column) {
        m_view->setColumnHidden(column, m_model.fieldAt(column).isRaw && !isShown);
    }
}

void SheetTable::setRowFilter(SheetModel::RowFilter filter) {
    flush();
    m_model.setFilter(std::move(filter));
    fitNames();
}

void SheetTable::setRowPictures(SheetModel::RowPictures pictures) {
    m_hasPictures = true;
    m_model.setPictures(std::move(pictures));
    fitNames();
}

std::optional<RowId> SheetTable::currentRow() const {
    const QModelIndex index = m_view->currentIndex();
    return index.isValid() ? std::optional(m_model.rowAt(index.row())) : std::nullopt;
}

void SheetTable::selectRow(RowId row, const QString& fieldId) {
    flush();
    const RowField* field = findField(m_sheet.fields, fieldId);
    select({row, field != nullptr ? static_cast<int>(field - m_sheet.fields.data()) : 0});
    if (field == nullptr && currentRow() == row) {
        m_view->selectRow(m_view->currentIndex().row());
    }
}

void SheetTable::select(SheetModel::Place place) {
    if (!m_model.indexOf(place).isValid()) {
        m_search->clear();
    }
    if (const QModelIndex index = m_model.indexOf(place); index.isValid()) {
        m_view->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
        m_view->scrollTo(index);
    }
}

void SheetTable::enter(const QModelIndex& index, const FieldValue& value) {
    // What is entered into one of several selected cells of a column goes into them all.
    std::vector<RowId> rows{m_model.rowAt(index.row())};
    if (m_view->selectionModel()->isSelected(index) && m_model.fieldAt(index.column()).kind != FieldKind::Text) {
        for (const QModelIndex& other : m_view->selectionModel()->selectedIndexes()) {
            if (other.column() == index.column() && other != index) {
                rows.push_back(m_model.rowAt(other.row()));
            }
        }
    }
    const RowField& field = m_model.fieldAt(index.column());
    const QString subject =
        rows.size() == 1 ? m_model.nameAt(index.row()) : tr("%n row(s)", nullptr, static_cast<int>(rows.size()));
    m_editor.perform(tr("Change “%1” of %2").arg(field.label, subject), [&] {
        for (const RowId row : rows) {
            field.assign(row, value);
        }
    });
}

void SheetTable::addRow() {
    const std::vector<RowId> rows = m_sheet.rows();
    const RowId row = m_newRow ? m_newRow() : static_cast<RowId>(rows.empty() ? 0 : raw(rows.back()) + 1);
    if (m_editor.perform(tr("Add a row to “%1”").arg(m_sheet.title), [&] { m_sheet.addRow(row); })) {
        selectRow(row);
        m_view->setFocus();
    }
}

void SheetTable::removeRows() {
    m_view->commitTyping();
    std::set<RowId, std::greater<>> rows;
    for (const QModelIndex& index : m_view->selectionModel()->selectedIndexes()) {
        rows.insert(m_model.rowAt(index.row()));
    }
    if (rows.empty()) {
        m_editor.inform(tr("Select the rows to remove first."));
        return;
    }
    m_editor.perform(tr("Remove %n row(s) from “%1”", nullptr, static_cast<int>(rows.size())).arg(m_sheet.title),
                     [&] { std::ranges::for_each(rows, m_sheet.removeRow); });
    flush();
}

} // namespace stygian
