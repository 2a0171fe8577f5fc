#pragma once

#include "editor-core/editing/Editor.h"

#include <QWidget>

namespace stygian {

class FieldEditor;

/// The rows of a form. It knows nothing of what the fields belong to.
class FieldForm : public QWidget {
    Q_OBJECT

public:
    struct Row {
        const FieldInfo* field;
        bool isReadOnly;
    };

    /// `noValue` stands in for a value that is missing, such as "mixed".
    FieldForm(const std::vector<Row>& rows, Editor& editor, const QString& noValue);

    /// Asks for each field's value.
    void show(const std::function<std::optional<FieldValue>(const QString& id)>& valueOf);
    void commitTyping();
    /// Takes the form out of its window at once, and deletes it when it is safe: one of its signals may be running.
    void discard();

signals:
    void edited(const QString& id, const stygian::FieldValue& value, bool isStep);

private:
    QString m_noValue;
    std::vector<FieldEditor*> m_editors;
    std::vector<std::pair<FieldInfo, class QLabel*>> m_readOuts;
};

} // namespace stygian
