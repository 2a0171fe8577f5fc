#include "widgets/workbench/controls/OutlineModel.h"

#include "widgets/common/PlainText.h"

#include <QApplication>
#include <QPalette>

namespace stygian {

void OutlineModel::flatten(std::vector<OutlineRow> rows, std::size_t parent, std::vector<Node>& nodes) {
    for (OutlineRow& row : rows) {
        std::vector<OutlineRow> children = std::exchange(row.children, {});
        const auto position = static_cast<int>(nodes[parent].children.size());
        nodes[parent].children.push_back(nodes.size());
        nodes.push_back({std::move(row), parent, position});
        flatten(std::move(children), nodes.size() - 1, nodes);
    }
}

void OutlineModel::setRows(std::vector<OutlineRow> rows) {
    std::vector<Node> nodes(1);
    flatten(std::move(rows), 0, nodes);
    const auto isSamePlace = [](const Node& a, const Node& b) {
        return a.row.key == b.row.key && a.parent == b.parent;
    };
    if (!std::ranges::equal(nodes, m_nodes, isSamePlace)) {
        beginResetModel();
        m_nodes = std::move(nodes);
        endResetModel();
    } else if (nodes.size() > 1) {
        m_nodes = std::move(nodes);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

std::vector<QModelIndex> OutlineModel::allIndexes() const {
    std::vector<QModelIndex> indexes;
    for (std::size_t node = 1; node < m_nodes.size(); ++node) {
        indexes.push_back(createIndex(m_nodes[node].position, 0, node));
    }
    return indexes;
}

QModelIndex OutlineModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, m_nodes[parent.internalId()].children[row])
                                         : QModelIndex();
}

QModelIndex OutlineModel::parent(const QModelIndex& child) const {
    const std::size_t node = m_nodes[child.internalId()].parent;
    return node == 0 ? QModelIndex() : createIndex(m_nodes[node].position, 0, node);
}

int OutlineModel::rowCount(const QModelIndex& parent) const {
    return parent.column() > 0 ? 0 : static_cast<int>(m_nodes[parent.internalId()].children.size());
}

int OutlineModel::columnCount(const QModelIndex& /*parent*/) const {
    return static_cast<int>(m_headers.size());
}

QVariant OutlineModel::data(const QModelIndex& index, int role) const {
    const OutlineRow& shown = row(index);
    switch (role) {
    case Qt::DisplayRole:
        return shown.texts.value(index.column());
    case Qt::DecorationRole:
        return index.column() == 0 && !shown.icon.isNull() ? QVariant(shown.icon) : QVariant();
    case Qt::ToolTipRole:
        return plainToolTip(shown.toolTip.isEmpty() ? shown.texts.value(index.column()) : shown.toolTip);
    case Qt::ForegroundRole:
        return shown.isDimmed || index.column() > 0 ? QVariant(QApplication::palette().placeholderText()) : QVariant();
    default:
        return {};
    }
}

QVariant OutlineModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headers.value(section) : QVariant();
}

} // namespace stygian
