#pragma once

#include "editor-core/editing/Search.h"
#include "widgets/workbench/controls/OutlinePanel.h"

class QComboBox;
class QPushButton;

namespace stygian {

class FieldPicker;

/// Finds things on all levels, and sets a field of all that it found.
class FindPanel : public OutlinePanel {
    Q_OBJECT

public:
    explicit FindPanel(Editor& editor);

protected:
    std::vector<OutlineRow> buildRows() override;

private:
    ThingQuery query() const;
    void replaceAll();

    QLineEdit* m_words;
    QComboBox* m_category;
    QComboBox* m_test;
    FieldPicker* m_condition;
    FieldPicker* m_replacement;
    QLabel* m_count;
    QPushButton* m_replaceButton;
};

} // namespace stygian
