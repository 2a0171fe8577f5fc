#include "widgets/games/underworld/savegame/SchedulesPage.h"

#include "editor-core/games/underworld/features/savegame/schedules/ScheduleEvents.h"
#include "editor-core/games/underworld/features/savegame/schedules/ScheduleSheets.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/PlainText.h"
#include "widgets/games/underworld/savegame/SheetFields.h"
#include "widgets/workbench/sheets/SheetTable.h"
#include "widgets/workbench/sheets/SheetView.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace stygian {

using uw::ScheduleFile;

SchedulesPage::SchedulesPage(Editor& editor, uw::UwProject& project)
    : m_editor(editor), m_project(project), m_file(*project.part<uw::ScheduleSheets>().file()), m_clocks(new QComboBox),
      m_table(new SheetTable(editor, *project.part<uw::ScheduleSheets>().events())),
      m_parameters(new SheetFields(editor, tr("a timed event"))), m_advice(hintLabel()),
      m_refresher(*this, [this] { showParameters(); }) {
    const Sheet& sheet = *project.part<uw::ScheduleSheets>().events();
    for (const auto& [id, characters] : {std::pair("clock", 22), {"level", 20}, {"event", 16}, {"details", 40}}) {
        m_table->view().setColumnWidth(static_cast<int>(findField(sheet.fields, id) - sheet.fields.data()),
                                       characters * fontMetrics().averageCharWidth());
    }
    m_table->setNewRow([this] { return newRow(); });
    m_parameters->setPrecondition([this] { return isFormCurrent(); });

    auto* side = new QVBoxLayout(new QWidget);
    side->parentWidget()->setFixedWidth(42 * fontMetrics().averageCharWidth());
    side->addWidget(groupHeading(tr("Details")));
    side->addWidget(m_advice);
    side->addWidget(m_parameters);
    side->addStretch();
    auto* list = new QVBoxLayout;
    list->addLayout(clockBar());
    list->addWidget(m_table, 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addLayout(list, 1);
    row->addWidget(side->parentWidget());

    connect(m_table, &SheetTable::currentRowChanged, this, [this] { m_refresher.request(); });
    connect(&editor, &Editor::edited, this, [this] { m_refresher.request(); });
    connect(m_table, &SheetTable::revisited, this, [this](RowId changed) {
        if (ScheduleFile::clockOf(changed) != shownClock()) {
            m_clocks->setCurrentIndex(0);
        }
    });
}

QLayout* SchedulesPage::clockBar() {
    m_clocks->setObjectName("clocks");
    m_clocks->setAccessibleName(tr("Clock"));
    m_clocks->setMaxVisibleItems(ScheduleFile::clockCount + 1);
    m_clocks->addItem(tr("All clocks"), -1);
    for (const Choice& clock : uw::clockChoices()) {
        m_clocks->addItem(clock.label, clock.value);
    }
    connect(m_clocks, &QComboBox::currentIndexChanged, this, [this] {
        m_table->setRowFilter(
            [clock = shownClock()](RowId row) { return clock < 0 || ScheduleFile::clockOf(row) == clock; });
    });
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_clocks);
    bar->addWidget(hintLabel(tr("A clock's events run from the top, each when the clock has reached its time.")), 1);
    for (const int steps : {-1, 1}) {
        auto* button = new QPushButton(steps < 0 ? tr("Move Up") : tr("Move Down"));
        button->setObjectName(steps < 0 ? "moveUp" : "moveDown");
        connect(button, &QPushButton::clicked, this, [this, steps] { move(steps); });
        bar->addWidget(button);
    }
    return bar;
}

int SchedulesPage::shownClock() const {
    return m_clocks->currentData().toInt();
}

RowId SchedulesPage::newRow() const {
    const auto current = m_table->currentRow();
    const int clock = current ? ScheduleFile::clockOf(*current) : std::max(shownClock(), 0);
    return ScheduleFile::rowAt(clock, current ? ScheduleFile::indexOf(*current) + 1 : m_file.rowCount(clock));
}

void SchedulesPage::move(int steps) {
    const auto current = m_table->currentRow();
    if (!current) {
        m_editor.inform(tr("Select the row to move first."));
        return;
    }
    const int clock = ScheduleFile::clockOf(*current);
    const int index = ScheduleFile::indexOf(*current) + steps;
    if (index < 0 || index >= m_file.rowCount(clock)) {
        return;
    }
    const RowId target = ScheduleFile::rowAt(clock, index);
    if (m_editor.perform(tr("Move a timed event"), [&] { m_file.swapWithNext(std::min(*current, target)); })) {
        m_table->selectRow(target);
    }
}

bool SchedulesPage::isFormCurrent() const {
    return m_formFor && std::ranges::binary_search(m_file.rows(), m_formFor->first) &&
           uw::eventFormKey(m_file, m_formFor->first) == m_formFor->second;
}

void SchedulesPage::showParameters() {
    m_parameters->commitTyping();
    const auto row = m_table->currentRow();
    const bool exists = row && std::ranges::binary_search(m_file.rows(), *row);
    const std::vector<RowField> fields =
        exists ? uw::parameterFields(m_project, m_file, *row) : std::vector<RowField>();
    const auto wanted = exists ? std::optional(std::pair(*row, uw::eventFormKey(m_file, *row))) : std::nullopt;
    if (std::exchange(m_formFor, wanted) != wanted) {
        m_parameters->setFields(fields, row.value_or(RowId{}));
    }
    m_advice->setText(exists ? tr("Choose what happens in the row's Event column.")
                             : tr("Select a row to see whom and what it acts on."));
    m_advice->setVisible(fields.empty());
}

} // namespace stygian
