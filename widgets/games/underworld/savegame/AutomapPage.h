#pragma once

#include "editor-core/editing/Editor.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;

namespace stygian {

class AutomapView;
class SheetTable;

namespace uw {
class UwLevel;
class UwProject;
} // namespace uw

/// The automap and the notes of the level that the editor shows.
class AutomapPage : public QWidget {
    Q_OBJECT

public:
    AutomapPage(Editor& editor, uw::UwProject& project);

private:
    uw::UwLevel* level() const;
    QLayout* levelBar();
    QLayout* notesBar();
    void listLevels();
    void followLevel();
    void map(Area area, bool reveals);
    void addNote(QPoint pixel);
    void placeNote(RowId note, QPoint pixel);
    void removeNote();

    Editor& m_editor;
    uw::UwProject& m_project;
    QComboBox* m_levels;
    AutomapView* m_view;
    QBoxLayout* m_notesColumn;
    /// Both are null while no level is shown.
    const Sheet* m_notes = nullptr;
    SheetTable* m_table = nullptr;
};

} // namespace stygian
