#pragma once

#include "editor-core/editing/Editor.h"

#include <QAbstractTableModel>
#include <QWidget>

namespace stygian {

/// One field of every tile, laid out as the map is: north is the first row.
class TileMapModel : public QAbstractTableModel {
    Q_OBJECT

public:
    TileMapModel(Editor& editor, QObject* parent);

    void setField(const QString& id);
    Cell cellAt(const QModelIndex& index) const { return {index.column(), m_bounds.last().y - index.row()}; }
    QModelIndex indexOf(Cell cell) const { return index(m_bounds.last().y - cell.y, cell.x); }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : m_bounds.height; }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : m_bounds.width; }
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    Editor& m_editor;
    const CellField* m_field = nullptr;
    Area m_bounds;
};

/// The map as a sheet of numbers, for exact work.
class TileTable : public QWidget {
    Q_OBJECT

public:
    explicit TileTable(Editor& editor);
};

} // namespace stygian
