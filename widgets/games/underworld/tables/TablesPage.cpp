#include "widgets/games/underworld/tables/TablesPage.h"

#include "editor-core/games/underworld/features/tables/GameTables.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/PlainText.h"
#include "widgets/workbench/sheets/SheetTable.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QStackedWidget>

namespace stygian {

TablesPage::TablesPage(Workbench& workbench, uw::UwProject& project)
    : m_workbench(workbench), m_list(new QListWidget), m_description(hintLabel()),
      m_showsUnused(new QCheckBox(tr("Unused rows"))), m_stack(new QStackedWidget), m_notice(hintLabel()) {
    for (const uw::GameTable& table : project.part<uw::GameTables>().tables()) {
        m_tables.push_back(&table);
        auto* item = new QListWidgetItem(table.layout().title, m_list);
        item->setToolTip(plainToolTip(table.layout().fileName));
        item->setSizeHint({0, fontMetrics().height() + 8});
    }
    m_list->setObjectName("tableList");
    m_list->setAccessibleName(tr("Tables"));
    m_list->setFixedWidth(fontMetrics().averageCharWidth() * 24);
    m_showsUnused->setObjectName("unusedRows");
    m_showsUnused->setToolTip(tr("Also show the rows of items and textures that the game does not have"));
    m_notice->setAlignment(Qt::AlignCenter);
    m_stack->addWidget(m_notice);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(m_list, 0, 0, 2, 1);
    grid->addWidget(m_stack, 0, 1, 1, 2);
    grid->addWidget(m_description, 1, 1);
    grid->addWidget(m_showsUnused, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);

    connect(m_list, &QListWidget::currentRowChanged, this, &TablesPage::showChosenTable);
    connect(m_showsUnused, &QCheckBox::toggled, this, [this] {
        for (const auto& [table, shown] : m_grids) {
            filterRows(*table);
        }
    });
    m_list->setCurrentRow(0);
}

void TablesPage::showChosenTable() {
    if (m_list->currentRow() < 0) {
        return;
    }
    const uw::GameTable& table = *m_tables.at(m_list->currentRow());
    m_description->setText(table.layout().description);
    if (table.file() != nullptr) {
        m_stack->setCurrentWidget(&gridOf(table));
        return;
    }
    m_notice->setText(tr("This table is in DATA/%1, which was not found.\nOpen the game's whole folder to edit it.")
                          .arg(table.layout().fileName));
    m_stack->setCurrentWidget(m_notice);
}

SheetTable& TablesPage::gridOf(const uw::GameTable& table) {
    SheetTable*& grid = m_grids[&table];
    if (grid != nullptr) {
        return *grid;
    }
    grid = new SheetTable(m_workbench.editor(), table.sheet());
    if (table.layout().rows != uw::TableRows::Combinations) {
        grid->setRowPictures([&table](RowId row) { return table.pictureOf(row); });
    }
    filterRows(table);
    m_stack->addWidget(grid);
    connect(grid, &SheetTable::revisited, this, [this, &table](RowId row) {
        choose(table);
        m_showsUnused->setChecked(m_showsUnused->isChecked() || !table.isInUse(row));
        // Showing a page settles the editor, which must not happen within an undo.
        QTimer::singleShot(0, this, [this] { m_workbench.showPage("tables"); });
    });
    return *grid;
}

void TablesPage::filterRows(const uw::GameTable& table) {
    m_grids.at(&table)->setRowFilter(
        [&table, showsAll = m_showsUnused->isChecked()](RowId row) { return showsAll || table.isInUse(row); });
}

void TablesPage::choose(const uw::GameTable& table) {
    m_list->setCurrentRow(static_cast<int>(std::ranges::find(m_tables, &table) - m_tables.begin()));
}

void TablesPage::showRow(const QString& tableId, RowId row) {
    for (const uw::GameTable* table : m_tables) {
        if (table->layout().id == tableId && table->file() != nullptr) {
            choose(*table);
            m_showsUnused->setChecked(m_showsUnused->isChecked() || !table->isInUse(row));
            gridOf(*table).selectRow(row);
            gridOf(*table).setFocus();
        }
    }
}

} // namespace stygian
