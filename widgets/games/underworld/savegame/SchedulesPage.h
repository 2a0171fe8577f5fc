#pragma once

#include "editor-core/editing/Editor.h"
#include "editor-core/games/underworld/features/savegame/schedules/ScheduleFile.h"
#include "widgets/common/Refresher.h"

class QComboBox;
class QLabel;

namespace stygian {

class SheetFields;
class SheetTable;

namespace uw {
class UwProject;
}

/// UW2's timed events as a table, beside a form for the parameters of the current one.
class SchedulesPage : public QWidget {
    Q_OBJECT

public:
    /// The project must have readable schedules.
    SchedulesPage(Editor& editor, uw::UwProject& project);

private:
    QLayout* clockBar();
    int shownClock() const;
    RowId newRow() const;
    void move(int steps);
    void showParameters();
    bool isFormCurrent() const;

    Editor& m_editor;
    uw::UwProject& m_project;
    uw::ScheduleFile& m_file;
    QComboBox* m_clocks;
    SheetTable* m_table;
    SheetFields* m_parameters;
    QLabel* m_advice;
    /// The row that the form is for, and the key of its fields.
    std::optional<std::pair<RowId, int>> m_formFor;
    Refresher m_refresher;
};

} // namespace stygian
