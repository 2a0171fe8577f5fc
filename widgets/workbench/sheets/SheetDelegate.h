#pragma once

#include "widgets/workbench/sheets/SheetModel.h"

#include <QStyledItemDelegate>

namespace stygian {

/// The control that edits a cell, by the kind of its field.
class SheetDelegate : public QStyledItemDelegate {
public:
    SheetDelegate(SheetModel& model, Editor& editor) : QStyledItemDelegate(&model), m_model(model), m_editor(editor) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setModelData(QWidget* control, QAbstractItemModel* model, const QModelIndex& index) const override;
    /// The control is filled as it is made, so that a refresh leaves alone what is being typed.
    void setEditorData(QWidget* /*control*/, const QModelIndex& /*index*/) const override {}

private:
    QWidget* choiceBox(QWidget* parent, const QModelIndex& index) const;
    std::optional<FieldValue> valueIn(QWidget& control, const FieldInfo& field) const;

    SheetModel& m_model;
    Editor& m_editor;
};

} // namespace stygian
