#include "widgets/games/underworld/text/StringListModel.h"

#include "editor-core/games/underworld/project/TextMeanings.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/PlainText.h"
#include "widgets/workbench/sheets/SheetModel.h"

#include <QGuiApplication>
#include <QPalette>

namespace stygian {

void StringListModel::setStrings(std::vector<RowId> strings, bool spansBlocks) {
    if (strings != m_strings || spansBlocks != m_spansBlocks) {
        beginResetModel();
        m_strings = std::move(strings);
        m_spansBlocks = spansBlocks;
        endResetModel();
    } else if (!m_strings.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, Text));
    }
}

QModelIndex StringListModel::indexOf(uw::StringId id) const {
    return index(static_cast<int>(std::ranges::find(m_strings, uw::rowOfString(id)) - m_strings.begin()), Text);
}

int StringListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_strings.size());
}

QVariant StringListModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::ForegroundRole && index.column() != Text) {
        return QGuiApplication::palette().placeholderText();
    }
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
        return {};
    }
    const uw::StringId id = uw::stringOfRow(m_strings.at(index.row()));
    QString text = index.column() == Number ? uw::keyOfString(id)
                   : index.column() == Text ? m_project.art().text(id).value_or(QString())
                   : m_spansBlocks          ? uw::contextOfString(m_project, id)
                                            : uw::meaningOfString(m_project, id);
    return role == Qt::ToolTipRole ? plainToolTip(text) : text.replace('\n', lineBreakSign);
}

QVariant StringListModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("No."), tr("Meaning"), tr("Text")}.value(section);
}

} // namespace stygian
