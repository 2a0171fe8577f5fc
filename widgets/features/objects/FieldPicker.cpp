#include "widgets/features/objects/FieldPicker.h"

#include "widgets/workbench/controls/FieldEditor.h"

#include <QBoxLayout>
#include <QComboBox>

namespace stygian {

FieldPicker::FieldPicker(Editor& editor, const QString& noField, QWidget* between)
    : m_editor(editor), m_choice(new QComboBox), m_between(between) {
    m_choice->addItem(noField);
    m_choice->setAccessibleName(tr("Field"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_choice->setMinimumContentsLength(13);
    m_choice->setMaxVisibleItems(20);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_choice);
    row->addWidget(between);
    between->hide();
    connect(m_choice, &QComboBox::activated, this, [this] {
        makeValueEditor();
        emit changed();
    });
    connect(&editor, &Editor::projectClosing, this, [this] { setFields({}); });
}

QString FieldPicker::fieldId() const {
    return m_choice->currentData().toString();
}

void FieldPicker::setFields(const std::vector<const ThingField*>& fields) {
    if (fields == m_fields) {
        return;
    }
    const QString chosen = fieldId();
    m_fields = fields;
    while (m_choice->count() > 1) {
        m_choice->removeItem(1);
    }
    for (const ThingField* field : fields) {
        m_choice->addItem(field->isRaw ? tr("%1 (raw)").arg(field->label) : field->label, field->id);
    }
    m_choice->setCurrentIndex(std::max(m_choice->findData(chosen), 0));
    if (fieldId() != chosen) {
        makeValueEditor();
    }
}

void FieldPicker::makeValueEditor() {
    delete std::exchange(m_valueEditor, nullptr);
    m_between->setVisible(m_choice->currentIndex() > 0);
    if (m_choice->currentIndex() <= 0) {
        return;
    }
    const ThingField& field = *m_fields.at(m_choice->currentIndex() - 1);
    m_value = field.kind == FieldKind::Tile ? FieldValue(Cell())
              : field.choices               ? field.choices().front().value
                                            : std::max(field.minimum, 0);
    m_valueEditor = FieldEditor::create(field, m_editor);
    m_valueEditor->show(m_value);
    layout()->addWidget(m_valueEditor);
    connect(&m_editor, &Editor::settling, m_valueEditor, &FieldEditor::commitTyping);
    connect(m_valueEditor, &FieldEditor::edited, this, [this](const FieldValue& value) {
        m_value = value;
        m_valueEditor->show(value);
        emit changed();
    });
}

} // namespace stygian
