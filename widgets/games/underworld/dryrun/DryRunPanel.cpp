#include "widgets/games/underworld/dryrun/DryRunPanel.h"

#include "editor-core/editing/ViewState.h"
#include "editor-core/games/underworld/project/Sentences.h"
#include "widgets/common/Icons.h"
#include "widgets/common/PlainText.h"
#include "widgets/workbench/controls/FieldForm.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>

namespace stygian {

DryRunPanel::DryRunPanel(UwWorkbench game)
    : m_game(game), m_editor(game.editor()), m_refresher(*this, [this] { refresh(); }),
      m_stepButton(addButton("dryRunStep", tr("Step"), [this] { advance(&uw::DryRun::step); })),
      m_runButton(addButton("dryRunRun", tr("Run"), [this] { run(); })),
      m_resetButton(addButton("dryRunReset", tr("Reset"), [this] { reset(); })), m_status(hintLabel()),
      m_log(new QListWidget), m_inputArea(new QScrollArea) {
    m_status->setWordWrap(false);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_log->setAccessibleName(tr("Steps so far"));
    m_log->setWordWrap(true);
    m_log->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_inputArea->setWidgetResizable(true);
    m_inputArea->setFrameShape(QFrame::NoFrame);
    m_inputArea->hide();

    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {m_stepButton, m_runButton, m_resetButton}) {
        buttons->addWidget(button);
    }
    buttons->addWidget(m_status, 1);
    auto* panes = new QHBoxLayout;
    panes->addWidget(m_log, 2);
    panes->addWidget(m_inputArea, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->addLayout(buttons);
    column->addLayout(panes);

    connect(&m_editor, &Editor::edited, this, &DryRunPanel::reset);
    connect(&m_editor, &Editor::projectClosing, this, &DryRunPanel::reset);
    connect(&m_editor, &Editor::levelChanged, this, &DryRunPanel::reset);
    connect(&m_editor, &Editor::selectionChanged, &m_refresher, &Refresher::request);
    connect(m_log, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        m_editor.goTo(level()->id(), Selection::of(uw::thingOf(m_run->log().at(m_log->row(item)).slot)));
    });
}

QPushButton* DryRunPanel::addButton(const char* name, const QString& text, const std::function<void()>& act) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    connect(button, &QPushButton::clicked, this, act);
    return button;
}

uw::Slot DryRunPanel::subject() const {
    if (isRunning()) {
        return m_fired;
    }
    if (level() == nullptr) {
        return uw::Slot::None;
    }
    const Selection& selection = m_editor.selection();
    std::vector<uw::Slot> candidates(selection.things.size());
    std::ranges::transform(selection.things, candidates.begin(), uw::slotOf);
    if (candidates.empty() && selection.cells.count() == 1) {
        // On a tile, what the player meets comes before a bare trap.
        candidates = level()->objects().onTile(*selection.cells.begin());
        std::stable_partition(candidates.begin(), candidates.end(),
                              [this](uw::Slot slot) { return !isTrap(level()->objects().item(slot)); });
    }
    const auto found =
        std::ranges::find_if(candidates, [this](uw::Slot slot) { return uw::DryRun::canStart(*level(), slot); });
    return found == candidates.end() ? uw::Slot::None : *found;
}

uw::DryRun& DryRunPanel::currentRun() {
    if (!m_run) {
        m_run = std::make_unique<uw::DryRun>(*level());
    }
    return *m_run;
}

void DryRunPanel::advance(void (uw::DryRun::*how)()) {
    m_editor.settle();
    if (m_form != nullptr) {
        m_form->commitTyping();
    }
    if (!canRun()) {
        return;
    }
    if (!isRunning()) {
        m_fired = subject();
        currentRun().start(m_fired);
    }
    (currentRun().*how)();
    showLog();
    showMarks();
    refresh();
}

void DryRunPanel::reset() {
    m_run.reset();
    m_formSubject.reset();
    m_log->clear();
    showMarks();
    m_refresher.request();
}

void DryRunPanel::refresh() {
    const uw::Slot start = subject();
    if (std::exchange(m_formSubject, start) != start) {
        showInputs(start);
    }
    if (m_form != nullptr) {
        m_form->show([this](const QString& id) { return findField(m_inputs, id)->get(currentRun().state()); });
    }
    m_stepButton->setEnabled(canRun());
    m_runButton->setEnabled(canRun());
    m_resetButton->setEnabled(m_run != nullptr);
    m_status->setText(
        canRun() ? (isRunning() ? tr("Firing %1") : tr("Ready to fire %1")).arg(uw::Sentences(*level()).object(start))
                 : tr("Select a lever, a trigger or a trap to fire."));
}

void DryRunPanel::showInputs(uw::Slot start) {
    if (m_form != nullptr) {
        m_inputArea->takeWidget();
        std::exchange(m_form, nullptr)->discard();
    }
    m_inputs = start == uw::Slot::None ? std::vector<uw::DryRunInput>() : uw::inputsOf(*level(), start);
    m_inputArea->setVisible(!m_inputs.empty());
    if (m_inputs.empty()) {
        return;
    }
    std::vector<FieldForm::Row> rows;
    for (const uw::DryRunInput& input : m_inputs) {
        rows.push_back({&input, false});
    }
    m_form = new FieldForm(rows, m_editor, {});
    connect(m_form, &FieldForm::edited, this, [this](const QString& id, const FieldValue& value) {
        // After a reset the old form lingers until the next refresh.
        if (m_formSubject) {
            findField(m_inputs, id)->set(currentRun().state(), value);
        }
    });
    m_inputArea->setWidget(m_form);
}

void DryRunPanel::showLog() {
    using Entry = uw::DryRun::Entry;
    for (const Entry& entry : std::span(m_run->log()).subspan(m_log->count())) {
        auto* item = new QListWidgetItem(entry.sentence, m_log);
        if (entry.kind == Entry::Kind::Start) {
            QFont bold = font();
            bold.setBold(true);
            item->setFont(bold);
        } else if (entry.kind == Entry::Kind::Warning) {
            item->setIcon(lineIcon("warning"));
        }
    }
    m_log->scrollToBottom();
}

void DryRunPanel::showMarks() {
    constexpr QRgb colour = 0xFF5CE1A0;
    std::vector<MapMark> marks;
    if (m_run && m_isInSight) {
        for (const uw::ChangeMark& difference : m_run->differences()) {
            marks.push_back({m_run->level().id(), difference.area, colour, difference.label});
        }
    }
    m_editor.view().setMarks("dryRun", marks);
}

void DryRunPanel::setInSight(bool isInSight) {
    m_isInSight = isInSight;
    showMarks();
}

void installDryRun(UwWorkbench game) {
    auto* panel = new DryRunPanel(game);
    QDockWidget* dock = game.addDock("dryRun", DryRunPanel::tr("Dry Run"), panel, DockPlace::Bottom, false);
    QObject::connect(dock, &QDockWidget::visibilityChanged, panel, &DryRunPanel::setInSight);
    game.addAction(Menu::Object, {"object.dryRun", DryRunPanel::tr("Dr&y Run"), {}, {Qt::Key_F6}},
                   [game, panel](uw::UwProject&) {
                       game.workbench().showDock("dryRun");
                       panel->run();
                   });
}

} // namespace stygian
