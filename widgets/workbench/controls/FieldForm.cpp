#include "widgets/workbench/controls/FieldForm.h"

#include "widgets/common/PlainText.h"
#include "widgets/workbench/controls/FieldEditor.h"

#include <QFormLayout>
#include <QLabel>

namespace stygian {

FieldForm::FieldForm(const std::vector<Row>& rows, Editor& editor, const QString& noValue) : m_noValue(noValue) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(3);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    for (const auto& [field, isReadOnly] : rows) {
        QLabel* label = plainLabel(field->label);
        label->setWordWrap(false);
        label->setToolTip(plainToolTip(field->help));
        if (isReadOnly) {
            QLabel* readOut = hintLabel();
            readOut->setObjectName(field->id);
            readOut->setTextInteractionFlags(Qt::TextSelectableByMouse);
            m_readOuts.emplace_back(*field, readOut);
            form->addRow(label, readOut);
            continue;
        }
        FieldEditor* control = FieldEditor::create(*field, editor, noValue);
        connect(control, &FieldEditor::edited, this,
                [this, id = field->id](const FieldValue& value, bool isStep) { emit edited(id, value, isStep); });
        m_editors.push_back(control);
        if (FieldEditor::isLongText(*field)) {
            form->addRow(label);
            form->addRow(control);
        } else {
            form->addRow(label, control);
        }
    }
}

void FieldForm::show(const std::function<std::optional<FieldValue>(const QString&)>& valueOf) {
    for (FieldEditor* control : m_editors) {
        control->show(valueOf(control->objectName()));
    }
    for (const auto& [field, readOut] : m_readOuts) {
        const auto value = valueOf(field.id);
        readOut->setText(value ? field.format(*value) : m_noValue);
    }
}

void FieldForm::discard() {
    disconnect(this, &FieldForm::edited, nullptr, nullptr);
    hide();
    setParent(nullptr);
    deleteLater();
}

void FieldForm::commitTyping() {
    for (FieldEditor* control : m_editors) {
        control->commitTyping();
    }
}

} // namespace stygian
