#pragma once

#include "editor-core/games/underworld/project/StringSheet.h"

#include <QAbstractTableModel>

namespace stygian {

namespace uw {
class UwProject;
}

/// Some of the game's strings, each on one line.
class StringListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Number, Meaning, Text, ColumnCount };

    explicit StringListModel(uw::UwProject& project) : m_project(project) {}

    /// They are ascending. Across blocks, each row names its block too.
    void setStrings(std::vector<RowId> strings, bool spansBlocks);
    const std::vector<RowId>& strings() const { return m_strings; }
    /// Invalid for a string that is not listed.
    QModelIndex indexOf(uw::StringId id) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    uw::UwProject& m_project;
    std::vector<RowId> m_strings;
    bool m_spansBlocks = false;
};

} // namespace stygian
