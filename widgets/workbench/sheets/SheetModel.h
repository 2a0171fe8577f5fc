#pragma once

#include "editor-core/editing/Editor.h"

#include <QAbstractTableModel>

namespace stygian {

/// A sheet with a column for each field and the rows' names in the vertical header. It shows what it read last, and
/// leaves editing to whoever receives `entered`.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// For `sort`, beside the columns.
    static constexpr int fileOrder = -1;
    static constexpr int nameOrder = -2;

    struct Place {
        RowId row{};
        int column = 0;
    };
    using RowFilter = std::function<bool(RowId)>;
    using RowPictures = std::function<const Picture*(RowId)>;

    SheetModel(Project& project, const Sheet& sheet) : m_project(project), m_sheet(sheet) {}

    /// Reads the sheet again. Returns the first place that differs.
    std::optional<Place> reload();
    void setQuery(const QString& query);
    void setFilter(RowFilter filter);
    void setPictures(RowPictures pictures) { m_pictures = std::move(pictures); }

    const RowField& fieldAt(int column) const { return m_sheet.fields.at(column); }
    RowId rowAt(int position) const { return shownRow(position).id; }
    const QString& nameAt(int position) const { return shownRow(position).name; }
    const FieldValue& valueAt(const QModelIndex& index) const;
    /// Invalid for a row that is not shown.
    QModelIndex indexOf(Place place) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    void entered(const QModelIndex& index, const stygian::FieldValue& value);

private:
    struct Row {
        RowId id{};
        QString name;
        std::vector<FieldValue> values;
    };

    const Row& shownRow(int position) const { return m_rows.at(m_shown.at(position)); }
    std::vector<Row> readRows() const;
    QString textOf(const Row& row, int column) const;
    bool isShown(const Row& row) const;
    bool comesBefore(const Row& a, const Row& b) const;
    void arrange();

    Project& m_project;
    const Sheet& m_sheet;
    std::vector<Row> m_rows;
    /// Of each column's choices.
    std::vector<std::map<int, QString>> m_labels;
    /// Indexes into `m_rows`.
    std::vector<std::size_t> m_shown;
    QStringList m_words;
    RowFilter m_filter;
    RowPictures m_pictures;
    int m_sortColumn = fileOrder;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

/// In a cell, it stands for a line break.
constexpr QChar lineBreakSign = u'↵';

} // namespace stygian
