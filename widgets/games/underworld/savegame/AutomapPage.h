#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;

namespace stygian {

class AutomapView;
class SheetTable;

/// The automap and the notes of the level that the editor shows.
class AutomapPage : public QWidget {
    Q_OBJECT

public:
    AutomapPage(UwWorkbench game, uw::UwProject& project);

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

    UwWorkbench m_game;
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
