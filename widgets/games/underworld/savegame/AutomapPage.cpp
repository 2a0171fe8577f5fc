#include "widgets/games/underworld/savegame/AutomapPage.h"

#include "editor-core/games/underworld/features/savegame/Automap.h"
#include "editor-core/games/underworld/features/savegame/SavegameProblems.h"
#include "editor-core/games/underworld/features/savegame/sheets/Savegame.h"
#include "editor-core/games/underworld/project/CommonChoices.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "widgets/common/PlainText.h"
#include "widgets/games/underworld/savegame/AutomapView.h"
#include "widgets/games/underworld/savegame/SheetFields.h"
#include "widgets/workbench/sheets/SheetTable.h"
#include "widgets/workbench/sheets/SheetView.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace stygian {
namespace {

void addAutomapButton(QBoxLayout& bar, const char* name, const QString& text, const std::function<void()>& run) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, button, run);
    bar.addWidget(button);
}

} // namespace

AutomapPage::AutomapPage(UwWorkbench game, uw::UwProject& project)
    : m_game(game), m_editor(game.editor()), m_project(project), m_levels(new QComboBox), m_view(new AutomapView(game)),
      m_notesColumn(new QVBoxLayout(new QWidget)) {
    auto* mapColumn = new QVBoxLayout;
    mapColumn->addLayout(levelBar());
    mapColumn->addWidget(m_view, 1);
    mapColumn->addWidget(hintLabel(tr("Drag to reveal tiles, and with the right button to hide them. Faint tiles are "
                                      "not on the player's map. Double-click to write a note.")));
    m_notesColumn->setContentsMargins({});
    m_notesColumn->parentWidget()->setFixedWidth(46 * fontMetrics().averageCharWidth());
    m_notesColumn->addLayout(notesBar());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addLayout(mapColumn, 1);
    row->addWidget(m_notesColumn->parentWidget());

    connect(m_view, &AutomapView::areaDragged, this, &AutomapPage::map);
    connect(m_view, &AutomapView::noteRequested, this, &AutomapPage::addNote);
    connect(m_view, &AutomapView::notePressed, this, [this](RowId note) { m_table->selectRow(note); });
    connect(m_view, &AutomapView::noteDragged, this, [this](RowId note, QPoint pixel) {
        m_editor.perform(tr("Move a map note"), [&] { placeNote(note, pixel); });
    });
    connect(&m_editor, &Editor::levelChanged, this, &AutomapPage::followLevel);
    connect(&m_editor, &Editor::edited, this, [this](const Change& change) {
        if (std::ranges::any_of(change.levels, [](const auto& level) { return level.second.whole; })) {
            listLevels();
        }
    });
    followLevel();
}

uw::UwLevel* AutomapPage::level() const {
    return m_game.level();
}

QLayout* AutomapPage::levelBar() {
    m_levels->setObjectName("levels");
    m_levels->setAccessibleName(tr("Level"));
    m_levels->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_levels, &QComboBox::activated, this, [this] {
        m_editor.showLevel(static_cast<LevelId>(m_levels->currentData().toInt()));
        listLevels();
    });
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_levels);
    bar->addStretch();
    addAutomapButton(*bar, "revealLevel", tr("Reveal Level"), [this] { map(uw::TileMap::bounds, true); });
    addAutomapButton(*bar, "hideLevel", tr("Hide Level"), [this] { map(uw::TileMap::bounds, false); });
    addAutomapButton(*bar, "revealAll", tr("Reveal All Levels"), [this] {
        m_editor.perform(tr("Reveal all levels on the automap"), [this] {
            for (const Level* each : m_project.levels()) {
                uw::revealOnAutomap(*m_project.level(each->id()), each->bounds());
            }
        });
    });
    return bar;
}

QLayout* AutomapPage::notesBar() {
    auto* bar = new QHBoxLayout;
    bar->addWidget(groupHeading(tr("Notes")), 1);
    addAutomapButton(*bar, "addNote", tr("Add"), [this] {
        if (level() != nullptr) {
            addNote(uw::mapScreen::pixelOf(level()->usedArea().centre()).toPoint());
        }
    });
    addAutomapButton(*bar, "removeNote", tr("Remove"), [this] { removeNote(); });
    return bar;
}

void AutomapPage::listLevels() {
    m_levels->clear();
    for (const Choice& choice : uw::levelChoices(m_project)) {
        m_levels->addItem(choice.label, choice.value);
    }
    m_levels->setCurrentIndex(level() != nullptr ? m_levels->findData(raw(level()->id())) : -1);
}

void AutomapPage::followLevel() {
    listLevels();
    const Sheet* notes = level() != nullptr ? &m_project.part<uw::Savegame>().notesOf(*level()) : nullptr;
    if (std::exchange(m_notes, notes) == notes) {
        return;
    }
    delete std::exchange(m_table, nullptr);
    m_view->setCurrentNote(std::nullopt);
    if (notes != nullptr) {
        m_table = new SheetTable(m_editor, *notes);
        m_table->hideTopBar();
        m_table->view().horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
        m_notesColumn->addWidget(m_table, 1);
        connect(m_table, &SheetTable::currentRowChanged, this,
                [this] { m_view->setCurrentNote(m_table->currentRow()); });
    }
}

void AutomapPage::map(Area area, bool reveals) {
    if (level() != nullptr) {
        m_editor.perform(reveals ? tr("Reveal on the automap") : tr("Hide on the automap"),
                         [&] { (reveals ? uw::revealOnAutomap : uw::hideOnAutomap)(*level(), area); });
    }
}

void AutomapPage::placeNote(RowId note, QPoint pixel) {
    findField(m_notes->fields, "x")->assign(note, pixel.x());
    findField(m_notes->fields, "y")->assign(note, pixel.y());
}

void AutomapPage::addNote(QPoint pixel) {
    const auto note = static_cast<RowId>(m_notes->rows().size());
    const auto add = [&] {
        m_notes->addRow(note);
        placeNote(note, pixel);
        findField(m_notes->fields, "text")->assign(note, QString("NOTE"));
    };
    if (m_editor.perform(tr("Add a map note"), add)) {
        if (const auto problem = uw::mapNotesProblem(*level())) {
            m_editor.inform(problem->message);
        }
        m_table->selectRow(note, "text");
        m_table->view().setFocus();
        m_table->view().edit(m_table->view().currentIndex());
    }
}

void AutomapPage::removeNote() {
    if (const auto note = m_table != nullptr ? m_table->currentRow() : std::nullopt) {
        m_editor.perform(tr("Remove a map note"), [&] { m_notes->removeRow(*note); });
    } else {
        m_editor.inform(tr("Select the note to remove first."));
    }
}

} // namespace stygian
