#include "editor-core/document/Sheet.h"

#include <algorithm>

namespace stygian {

bool Sheet::hasRow(RowId row) const {
    return std::ranges::binary_search(rows(), row);
}

QString Sheet::keyOf(RowId row) const {
    return rowKey ? rowKey(row) : QString::number(static_cast<std::uint32_t>(row));
}

std::optional<RowId> Sheet::rowOf(const QString& key) const {
    if (rowFromKey) {
        return rowFromKey(key);
    }
    bool isNumber = false;
    const auto row = static_cast<RowId>(key.toUInt(&isNumber));
    return isNumber ? std::optional(row) : std::nullopt;
}

std::vector<RowId> numberedRows(int count) {
    std::vector<RowId> rows(count);
    std::ranges::generate(rows, [next = 0]() mutable { return static_cast<RowId>(next++); });
    return rows;
}

} // namespace stygian
