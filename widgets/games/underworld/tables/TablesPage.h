#pragma once

#include "editor-core/games/underworld/features/tables/GameTable.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/workbench/Workbench.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QListWidget;
class QStackedWidget;

namespace stygian {

class SheetTable;

/// The game's tables: a list of them, and the chosen one as a grid.
class TablesPage : public QWidget {
    Q_OBJECT

public:
    TablesPage(Workbench& workbench, uw::UwProject& project);

    void showRow(const QString& tableId, RowId row);

private:
    void showChosenTable();
    SheetTable& gridOf(const uw::GameTable& table);
    void filterRows(const uw::GameTable& table);
    void choose(const uw::GameTable& table);

    Workbench& m_workbench;
    std::vector<const uw::GameTable*> m_tables;
    /// Made when first shown.
    std::map<const uw::GameTable*, SheetTable*> m_grids;
    QListWidget* m_list;
    QLabel* m_description;
    QCheckBox* m_showsUnused;
    QStackedWidget* m_stack;
    QLabel* m_notice;
};

} // namespace stygian
