#include "widgets/workbench/sheets/SheetModel.h"

#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"

#include <QGuiApplication>
#include <QPalette>

namespace stygian {
namespace {

int alignmentOf(const FieldInfo& field) {
    return int(Qt::AlignVCenter | (field.kind == FieldKind::Number ? Qt::AlignHCenter : Qt::AlignLeft));
}

} // namespace

std::vector<SheetModel::Row> SheetModel::readRows() const {
    std::vector<Row> rows;
    if (m_sheet.level && m_project.level(*m_sheet.level) == nullptr) {
        return rows;
    }
    for (const RowId id : m_sheet.rows()) {
        Row& row = rows.emplace_back(Row{id, m_sheet.rowName ? m_sheet.rowName(id) : m_sheet.keyOf(id)});
        for (const RowField& field : m_sheet.fields) {
            row.values.push_back(field.get(id));
        }
    }
    return rows;
}

std::optional<SheetModel::Place> SheetModel::reload() {
    std::vector<Row> rows = readRows();
    const auto isSame = [](const Row& a, const Row& b) { return a.id == b.id && a.values == b.values; };
    const auto [now, before] = std::ranges::mismatch(rows, m_rows, isSame);
    std::optional<Place> difference;
    if (now != rows.end() && before != m_rows.end() && now->id == before->id) {
        const auto column = std::ranges::mismatch(now->values, before->values).in1 - now->values.begin();
        difference = Place{now->id, static_cast<int>(column)};
    } else if (now != rows.end() || (before != m_rows.end() && !rows.empty())) {
        const bool isAdded = now != rows.end() && (before == m_rows.end() || now->id < before->id);
        difference = Place{isAdded || now == rows.begin() ? now->id : std::prev(now)->id};
    }

    m_labels.assign(m_sheet.fields.size(), {});
    for (std::size_t column = 0; column < m_labels.size() && !rows.empty(); ++column) {
        const auto& choices = m_sheet.fields[column].choices;
        for (const Choice& choice : choices ? choices() : std::vector<Choice>()) {
            m_labels[column].emplace(choice.value, choice.label);
        }
    }
    // Rows stay put while they are edited, even if they no longer fit the order or the search.
    if (std::ranges::equal(rows, m_rows, {}, &Row::id, &Row::id)) {
        m_rows = std::move(rows);
        if (!m_shown.empty()) {
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
            emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
        }
    } else {
        beginResetModel();
        m_rows = std::move(rows);
        arrange();
        endResetModel();
    }
    return difference;
}

void SheetModel::setQuery(const QString& query) {
    m_words = query.simplified().split(' ', Qt::SkipEmptyParts);
    sort(m_sortColumn, m_sortOrder);
}

void SheetModel::setFilter(RowFilter filter) {
    m_filter = std::move(filter);
    sort(m_sortColumn, m_sortOrder);
}

void SheetModel::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    m_sortColumn = column;
    m_sortOrder = order;
    arrange();
    endResetModel();
}

void SheetModel::arrange() {
    m_shown.clear();
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        if (isShown(m_rows[i])) {
            m_shown.push_back(i);
        }
    }
    if (m_sortColumn != fileOrder) {
        std::ranges::stable_sort(m_shown, [this](std::size_t a, std::size_t b) {
            return m_sortOrder == Qt::AscendingOrder ? comesBefore(m_rows[a], m_rows[b])
                                                     : comesBefore(m_rows[b], m_rows[a]);
        });
    }
}

bool SheetModel::isShown(const Row& row) const {
    const auto isFound = [&](const QString& word) {
        bool found = row.name.contains(word, Qt::CaseInsensitive);
        for (int column = 0; column < columnCount() && !found; ++column) {
            const RowField& field = fieldAt(column);
            found = !field.isRaw && field.kind != FieldKind::Flag &&
                    textOf(row, column).contains(word, Qt::CaseInsensitive);
        }
        return found;
    };
    return (!m_filter || m_filter(row.id)) && std::ranges::all_of(m_words, isFound);
}

bool SheetModel::comesBefore(const Row& a, const Row& b) const {
    if (m_sortColumn == nameOrder) {
        return m_sheet.rowName ? a.name.compare(b.name, Qt::CaseInsensitive) < 0 : a.id < b.id;
    }
    if (fieldAt(m_sortColumn).isNumeric() && !fieldAt(m_sortColumn).choices) {
        return a.values[m_sortColumn].number() < b.values[m_sortColumn].number();
    }
    return textOf(a, m_sortColumn).compare(textOf(b, m_sortColumn), Qt::CaseInsensitive) < 0;
}

QString SheetModel::textOf(const Row& row, int column) const {
    const FieldValue& value = row.values[column];
    if (!fieldAt(column).choices) {
        return fieldAt(column).format(value);
    }
    const auto label = m_labels[column].find(value.number());
    return label != m_labels[column].end() ? label->second : tr("unknown (%1)").arg(value.number());
}

const FieldValue& SheetModel::valueAt(const QModelIndex& index) const {
    return shownRow(index.row()).values.at(index.column());
}

QModelIndex SheetModel::indexOf(Place place) const {
    const auto found = std::ranges::find(m_shown, place.row, [this](std::size_t i) { return m_rows[i].id; });
    return index(static_cast<int>(found - m_shown.begin()), place.column);
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_sheet.fields.size());
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    constexpr int longestWithoutToolTip = 24;
    const RowField& field = fieldAt(index.column());
    if (field.kind == FieldKind::Flag) {
        return role == Qt::CheckStateRole ? QVariant(valueAt(index).number() != 0 ? Qt::Checked : Qt::Unchecked)
                                          : QVariant();
    }
    switch (role) {
    case Qt::DisplayRole:
        return textOf(shownRow(index.row()), index.column()).replace('\n', lineBreakSign);
    case Qt::ToolTipRole: {
        const QString text = textOf(shownRow(index.row()), index.column());
        return plainToolTip(text.size() > longestWithoutToolTip ? text : field.help);
    }
    case Qt::TextAlignmentRole:
        return alignmentOf(field);
    case Qt::ForegroundRole:
        return field.set ? QVariant() : QVariant(QGuiApplication::palette().placeholderText());
    default:
        return {};
    }
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0 || section >= (orientation == Qt::Horizontal ? columnCount() : rowCount())) {
        return {};
    }
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole) {
        return alignmentOf(fieldAt(section));
    }
    if (orientation == Qt::Horizontal) {
        return role == Qt::DisplayRole   ? QVariant(plainCaption(fieldAt(section).label))
               : role == Qt::ToolTipRole ? QVariant(plainToolTip(fieldAt(section).help))
                                         : QVariant();
    }
    if (role == Qt::DecorationRole && m_pictures) {
        return pictureIcon([pictures = m_pictures, row = rowAt(section)] { return pictures(row); });
    }
    return role == Qt::DisplayRole   ? QVariant(plainCaption(nameAt(section)))
           : role == Qt::ToolTipRole ? QVariant(plainToolTip(nameAt(section)))
                                     : QVariant();
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags shown = QAbstractTableModel::flags(index);
    if (!index.isValid()) {
        return shown;
    }
    const RowField& field = fieldAt(index.column());
    if (!field.set || field.kind == FieldKind::Area || field.kind == FieldKind::Thing) {
        return shown;
    }
    return shown | (field.kind == FieldKind::Flag ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool SheetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role == Qt::CheckStateRole) {
        emit entered(index, int(value.toInt() == Qt::Checked));
    }
    return role == Qt::CheckStateRole;
}

} // namespace stygian
