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

    FieldForm(const std::vector<Row>& rows, Editor& editor);

    /// Asks for each field's value. Nothing stands for "mixed".
    void show(const std::function<std::optional<FieldValue>(const QString& id)>& valueOf);
    void commitTyping();

signals:
    void edited(const QString& id, const stygian::FieldValue& value, bool isStep);

private:
    std::vector<FieldEditor*> m_editors;
    std::vector<std::pair<FieldInfo, class QLabel*>> m_readOuts;
};

} // namespace stygian
