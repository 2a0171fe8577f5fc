#pragma once

#include <QSpinBox>
#include <QStyledItemDelegate>

namespace stygian {

/// A box for one word of a conversation's memory.
inline QSpinBox* wordBox(QWidget* parent = nullptr) {
    auto* box = new QSpinBox(parent);
    box->setRange(INT16_MIN, INT16_MAX);
    box->setButtonSymbols(QSpinBox::NoButtons);
    return box;
}

/// Edits the cells that hold a number, within the range of a word.
class WordDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        return index.data(Qt::EditRole).typeId() == QMetaType::Int ? wordBox(parent) : nullptr;
    }
};

} // namespace stygian
