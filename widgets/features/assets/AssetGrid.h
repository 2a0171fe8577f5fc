#pragma once

#include "editor-core/assets/Catalogue.h"

#include <QListView>

namespace stygian {

struct AssetRow {
    AssetGroup* group = nullptr;
    AssetEntry entry;

    bool isSameAs(const AssetRow& other) const { return group == other.group && entry.id == other.entry.id; }
};

/// Thumbnails with names. An asset is decoded when it first comes into sight.
class AssetGrid : public QListView {
    Q_OBJECT

public:
    /// What is wrong with a row's asset, if anything.
    static constexpr int damageRole = Qt::UserRole;

    AssetGrid();

    /// Stays on the current asset if that is among them, and goes to the first otherwise.
    void setRows(std::vector<AssetRow> rows);
    /// Null if there are no rows.
    const AssetRow* currentRow() const;
    /// False if it is not among the rows.
    bool choose(const AssetRow& row);
    /// Shown while there are no rows.
    void setHint(const QString& hint);

signals:
    void currentRowChanged();

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    class Rows;

    Rows* m_rows;
    QString m_hint;
};

} // namespace stygian
