#include "widgets/features/inspector/TileTable.h"

#include "widgets/common/PlainText.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QTableView>

namespace stygian {

TileMapModel::TileMapModel(Editor& editor, QObject* parent) : QAbstractTableModel(parent), m_editor(editor) {
    connect(&editor, &Editor::projectClosing, this, [this] { setField({}); });
    connect(&editor, &Editor::levelEdited, this, [this](const LevelChange& change) {
        if (m_field != nullptr && !change.cells.isEmpty()) {
            emit dataChanged(indexOf({change.cells.x, change.cells.last().y}),
                             indexOf({change.cells.last().x, change.cells.y}));
        }
    });
}

void TileMapModel::setField(const QString& id) {
    beginResetModel();
    m_field = m_editor.level() != nullptr ? findField(m_editor.level()->cellFields(), id) : nullptr;
    m_bounds = m_field != nullptr ? m_editor.level()->bounds() : Area();
    endResetModel();
}

Qt::ItemFlags TileMapModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

QVariant TileMapModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return role == Qt::DisplayRole
               ? QVariant(orientation == Qt::Horizontal ? section : Cell{0, m_bounds.last().y - section}.row())
               : QVariant();
}

QVariant TileMapModel::data(const QModelIndex& index, int role) const {
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return m_field->get(cellAt(index)).number();
    case Qt::ToolTipRole:
        return plainToolTip(m_field->format(m_field->get(cellAt(index))));
    case Qt::TextAlignmentRole:
        return Qt::AlignCenter;
    case Qt::ForegroundRole:
        return m_editor.level()->look(cellAt(index)).shape == CellShape::Solid
                   ? QApplication::palette().brush(QPalette::Disabled, QPalette::Text)
                   : QVariant();
    default:
        return {};
    }
}

bool TileMapModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const Cell cell = cellAt(index);
    return role == Qt::EditRole && m_editor.perform(tr("Change “%1” of tile %2").arg(m_field->label, cell.text()),
                                                    [&] { m_field->assign(cell, value.toInt()); });
}

TileTable::TileTable(Editor& editor) {
    auto* model = new TileMapModel(editor, this);
    auto* fields = new QComboBox;
    fields->setAccessibleName(tr("Field"));
    auto* table = new QTableView;
    table->setModel(model);
    table->setTabKeyNavigation(false);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("00000"));
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(fields, 0, Qt::AlignLeft);
    column->addWidget(table);

    connect(fields, &QComboBox::currentIndexChanged, this, [=] { model->setField(fields->currentData().toString()); });
    connect(&editor, &Editor::levelChanged, this, [&editor, fields] {
        const QVariant shown = fields->count() > 0 ? fields->currentData() : cellField::height.toString();
        fields->clear();
        for (const CellField& field :
             editor.level() != nullptr ? editor.level()->cellFields() : std::vector<CellField>()) {
            fields->addItem(field.label, field.id);
        }
        fields->setCurrentIndex(std::max(fields->findData(shown), 0));
    });
    connect(table, &QTableView::clicked, this, [&editor, model](const QModelIndex& index) {
        editor.goTo(editor.level()->id(), Selection::of(Area::of(model->cellAt(index))));
    });
    connect(&editor, &Editor::selectionChanged, this, [&editor, model, table] {
        if (table->isVisible() && !editor.selection().cells.isEmpty()) {
            table->setCurrentIndex(model->indexOf(*editor.selection().cells.begin()));
        }
    });
}

} // namespace stygian
