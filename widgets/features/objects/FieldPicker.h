#pragma once

#include "editor-core/editing/Editor.h"

#include <QWidget>

class QComboBox;

namespace stygian {

class FieldEditor;

/// Chooses a field and a value for it.
class FieldPicker : public QWidget {
    Q_OBJECT

public:
    /// `between`, if given, is shown between the two while a field is chosen.
    FieldPicker(Editor& editor, const QString& noField, QWidget* between);

    /// Keeps the choice if that field is still among them.
    void setFields(const std::vector<const ThingField*>& fields);
    /// Empty if none is chosen.
    QString fieldId() const;
    const FieldValue& value() const { return m_value; }

signals:
    void changed();

private:
    void makeValueEditor();

    Editor& m_editor;
    std::vector<const ThingField*> m_fields;
    QComboBox* m_choice;
    QWidget* m_between;
    FieldEditor* m_valueEditor = nullptr;
    FieldValue m_value;
};

} // namespace stygian
