#pragma once

#include "editor-core/document/Selection.h"

#include <QAbstractItemModel>
#include <QIcon>

namespace stygian {

/// One row of a list or tree, and the place that it stands for.
struct OutlineRow {
    /// Tells the row from its siblings across refreshes.
    quint64 key = 0;
    QStringList texts;
    QIcon icon;
    /// Plain text.
    QString toolTip;
    std::optional<LevelId> level;
    Selection target;
    bool isDimmed = false;
    bool startsExpanded = false;
    std::vector<OutlineRow> children;
};

/// An item model over a snapshot of rows, so that a view never reads a document in the middle of an edit.
class OutlineModel : public QAbstractItemModel {
    Q_OBJECT

public:
    explicit OutlineModel(QStringList headers, QObject* parent = nullptr)
        : QAbstractItemModel(parent), m_headers(std::move(headers)) {}

    /// Where the keys are as before, views keep their state and only repaint.
    void setRows(std::vector<OutlineRow> rows);
    const OutlineRow& row(const QModelIndex& index) const { return m_nodes.at(index.internalId()).row; }
    std::vector<QModelIndex> allIndexes() const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Node {
        OutlineRow row;
        std::size_t parent = 0;
        int position = 0;
        std::vector<std::size_t> children;
    };

    static void flatten(std::vector<OutlineRow> rows, std::size_t parent, std::vector<Node>& nodes);

    QStringList m_headers;
    /// The first is the root.
    std::vector<Node> m_nodes{Node()};
};

} // namespace stygian
