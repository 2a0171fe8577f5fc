#include "widgets/workbench/sheets/SheetDelegate.h"

#include "widgets/common/Icons.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>
#include <QTimer>

namespace stygian {

QWidget* SheetDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const {
    const RowField& field = m_model.fieldAt(index.column());
    if (field.choices) {
        return choiceBox(parent, index);
    }
    // A number is typed too: a spin box would drop the digit that takes it out of range, without a word.
    auto* line = new QLineEdit(parent);
    line->setAccessibleName(field.label);
    line->setMaxLength(std::numeric_limits<int>::max());
    line->setAlignment(field.kind == FieldKind::Number ? Qt::AlignHCenter : Qt::AlignLeft);
    line->setText(index.data().toString());
    return line;
}

QWidget* SheetDelegate::choiceBox(QWidget* parent, const QModelIndex& index) const {
    constexpr int longestBrowsedList = 70;
    const RowField& field = m_model.fieldAt(index.column());
    const int value = m_model.valueAt(index).number();
    auto* box = new QComboBox(parent);
    box->setAccessibleName(field.label);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMaxVisibleItems(20);
    box->view()->setMinimumWidth(220);
    for (const Choice& choice : field.choices()) {
        box->addItem(pictureIcon(choice.picture), choice.label, choice.value);
    }
    if (box->findData(value) < 0) {
        box->addItem(index.data().toString(), value);
    }
    box->setCurrentIndex(box->findData(value));
    if (box->count() > longestBrowsedList) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->completer()->setCompletionMode(QCompleter::PopupCompletion);
        box->completer()->setFilterMode(Qt::MatchContains);
        box->completer()->popup()->setMinimumWidth(220);
        box->lineEdit()->selectAll();
    } else {
        QTimer::singleShot(0, box, &QComboBox::showPopup);
    }
    connect(box, &QComboBox::activated, this, [self = const_cast<SheetDelegate*>(this), box] {
        emit self->commitData(box);
        emit self->closeEditor(box);
    });
    return box;
}

std::optional<FieldValue> SheetDelegate::valueIn(QWidget& control, const FieldInfo& field) const {
    if (const auto* box = qobject_cast<QComboBox*>(&control)) {
        const bool isTyped = box->currentText() != box->itemText(box->currentIndex());
        const int chosen =
            isTyped ? box->findText(box->currentText().simplified(), Qt::MatchFixedString) : box->currentIndex();
        if (chosen >= 0) {
            return box->itemData(chosen).toInt();
        }
        emit m_editor.refused(SheetModel::tr("“%1” has no choice “%2”.").arg(field.label, box->currentText()));
        return std::nullopt;
    }
    QString text = static_cast<QLineEdit&>(control).text();
    if (field.kind == FieldKind::Text) {
        return text.replace(lineBreakSign, '\n');
    }
    if (field.kind == FieldKind::Tile) {
        if (const auto cell = Cell::fromText(text)) {
            return *cell;
        }
        emit m_editor.refused(SheetModel::tr("“%1” is not a tile. Type it as x,y.").arg(text));
        return std::nullopt;
    }
    bool isNumber = false;
    if (const int number = text.toInt(&isNumber, text.contains("0x", Qt::CaseInsensitive) ? 16 : 10); isNumber) {
        return number;
    }
    emit m_editor.refused(SheetModel::tr("“%1” is not a whole number.").arg(text));
    return std::nullopt;
}

void SheetDelegate::setModelData(QWidget* control, QAbstractItemModel* /*model*/, const QModelIndex& index) const {
    if (const auto value = valueIn(*control, m_model.fieldAt(index.column()))) {
        emit m_model.entered(index, *value);
    }
}

} // namespace stygian
