#pragma once

#include "editor-core/editing/Editor.h"
#include "widgets/common/Refresher.h"
#include "widgets/workbench/controls/OutlineModel.h"

#include <QHash>
#include <QSortFilterProxyModel>

class QLabel;
class QLineEdit;
class QTreeView;
class QVBoxLayout;

namespace stygian {

/// A tree of places in the project. Choosing rows selects their places, and the editor's selection shows in the rows.
class OutlinePanel : public QWidget {
    Q_OBJECT

public:
    /// It takes over the model.
    OutlinePanel(Editor& editor, OutlineModel* model, const QString& emptyText);

    QTreeView& view() const { return *m_view; }
    std::vector<const OutlineRow*> selectedRows() const;
    /// Shows the latest state now instead of soon.
    void flush() { m_refresher.flush(); }

protected:
    /// Called only while a level is shown.
    virtual std::vector<OutlineRow> buildRows() = 0;
    /// Whether the row stands for what the editor has selected.
    virtual bool isCurrent(const OutlineRow& row) const;

    Editor& editor() const { return m_editor; }
    QVBoxLayout& column() const { return *m_column; }
    void addSearchField(const QString& placeholder);
    /// For sentences in a narrow dock: rows grow to show all of the first column.
    void wrapRows();
    void setEmptyText(const QString& text);
    void requestRefresh() { m_refresher.request(); }

private:
    void refresh();
    void showSelection();
    void goToSelectedRows();
    const OutlineRow& rowAt(const QModelIndex& viewIndex) const {
        return m_model->row(m_filter.mapToSource(viewIndex));
    }

    Editor& m_editor;
    OutlineModel* m_model;
    QSortFilterProxyModel m_filter;
    QVBoxLayout* m_column;
    QTreeView* m_view;
    QLabel* m_emptyLabel;
    /// By key, for the rows that the user has opened or closed.
    QHash<quint64, bool> m_isExpanded;
    bool m_isSyncing = false;
    Refresher m_refresher;
};

} // namespace stygian
