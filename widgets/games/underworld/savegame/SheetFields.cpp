#include "widgets/games/underworld/savegame/SheetFields.h"

#include "widgets/common/PlainText.h"
#include "widgets/workbench/controls/FieldForm.h"

#include <QBoxLayout>
#include <QLabel>

namespace stygian {

SheetFields::SheetFields(Editor& editor, QString subject)
    : m_editor(editor), m_subject(std::move(subject)), m_refresher(*this, [this] { refresh(); }) {
    (new QVBoxLayout(this))->setContentsMargins({});
    connect(&editor, &Editor::settling, this, &SheetFields::commitTyping);
    connect(&editor, &Editor::edited, this, [this] { m_refresher.request(); });
    connect(editor.project(), &Project::artChanged, this, [this] { m_refresher.request(); });
}

void SheetFields::setFields(std::vector<RowField> fields, RowId row) {
    commitTyping();
    if (m_form != nullptr) {
        m_form->discard();
    }
    m_fields = std::move(fields);
    m_row = row;
    std::vector<FieldForm::Row> rows;
    rows.reserve(m_fields.size());
    for (const RowField& field : m_fields) {
        rows.push_back({&field, !field.set});
    }
    m_form = new FieldForm(rows, m_editor, {});
    connect(m_form, &FieldForm::edited, this, &SheetFields::assign);
    layout()->addWidget(m_form);
    refresh();
}

void SheetFields::setFields(const Sheet& sheet, const QStringList& ids) {
    std::vector<RowField> fields;
    std::ranges::copy_if(sheet.fields, std::back_inserter(fields),
                         [&](const RowField& field) { return ids.contains(field.id); });
    setFields(std::move(fields));
}

void SheetFields::commitTyping() {
    if (m_form != nullptr) {
        m_form->commitTyping();
    }
}

void SheetFields::refresh() {
    if (m_form != nullptr && m_precondition()) {
        m_form->show([this](const QString& id) { return findField(m_fields, id)->get(m_row); });
    }
}

void SheetFields::assign(const QString& id, const FieldValue& value, bool isStep) {
    if (!m_precondition()) {
        return;
    }
    // The edit can replace the form, so it works on a copy.
    const RowField field = *findField(m_fields, id);
    const QString label = tr("Change “%1” of %2").arg(field.label, m_subject);
    m_editor.perform(
        label, [&field, &value, row = m_row] { field.assign(row, value); },
        isStep ? label + QString::number(raw(m_row)) : QString());
    m_refresher.request(); // A refused value must leave its box too.
}

QWidget* groupHeading(const QString& text) {
    QLabel* heading = plainLabel(text);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setWordWrap(false);
    return heading;
}

QWidget* emptyPage(const QString& advice) {
    QLabel* label = hintLabel(advice);
    label->setAlignment(Qt::AlignCenter);
    return label;
}

} // namespace stygian
