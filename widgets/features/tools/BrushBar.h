#pragma once

#include "editor-core/editing/Editor.h"

#include <QToolBar>

class QCheckBox;
class QSpinBox;

namespace stygian {

class FieldEditor;

/// What the painting tools paint: a tick and a value for each of the level's cell fields.
class BrushBar : public QToolBar {
    Q_OBJECT

public:
    explicit BrushBar(Editor& editor);

private:
    struct Property {
        QString id;
        QCheckBox* tick;
        FieldEditor* value;
    };

    void removeControls();
    void followLevel();
    void build();
    void addProperty(const CellField& field);
    void showBrush();

    Editor& m_editor;
    std::vector<Property> m_properties;
    QSpinBox* m_size = nullptr;
};

} // namespace stygian
