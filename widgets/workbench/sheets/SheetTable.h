#pragma once

#include "widgets/common/Refresher.h"
#include "widgets/workbench/sheets/SheetModel.h"

class QLineEdit;

namespace stygian {

class SheetView;

/// Any sheet as a grid that sorts, searches and edits. It keeps itself up to date, and must go before the project does.
class SheetTable : public QWidget {
    Q_OBJECT

public:
    /// Its object name is the sheet's id.
    SheetTable(Editor& editor, const Sheet& sheet);

    /// Brings it into sight, and drops a search that hides it.
    void selectRow(RowId row, const QString& fieldId = {});
    std::optional<RowId> currentRow() const;

    /// Shows only the rows that pass.
    void setRowFilter(SheetModel::RowFilter filter);
    /// For a picture beside each row's name.
    void setRowPictures(SheetModel::RowPictures pictures);
    /// Which row "Add" adds. Without it, that is the one after the last.
    void setNewRow(std::function<RowId()> newRow) { m_newRow = std::move(newRow); }
    /// For a page that has controls of its own in place of the search field and the buttons.
    void hideTopBar();
    SheetView& view() const { return *m_view; }
    /// Shows the latest state now instead of soon.
    void flush() { m_refresher.flush(); }

signals:
    void currentRowChanged();
    /// An undo or a redo has changed this row, which is selected next. A page brings the table to the front.
    void revisited(stygian::RowId row);

private:
    void addTopBar();
    void connectSorting();
    void keepPlaceAcrossResets();
    void followEdits();
    bool isStoredIn(const Change& change) const;
    void refresh();
    void fitNames();
    void showRawFields(bool isShown);
    void select(SheetModel::Place place);
    void enter(const QModelIndex& index, const FieldValue& value);
    void addRow();
    void removeRows();

    Editor& m_editor;
    const Sheet& m_sheet;
    SheetModel m_model;
    SheetView* m_view;
    QWidget* m_topBar;
    QLineEdit* m_search;
    std::function<RowId()> m_newRow;
    /// What is current while the rows are rearranged.
    std::optional<SheetModel::Place> m_keptPlace;
    bool m_hasPictures = false;
    Refresher m_refresher;
};

} // namespace stygian
