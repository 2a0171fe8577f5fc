#pragma once

#include "editor-core/games/underworld/features/simulation/DryRun.h"
#include "widgets/common/Refresher.h"
#include "widgets/games/underworld/common/UwWorkbench.h"

class QLabel;
class QListWidget;
class QPushButton;
class QScrollArea;

namespace stygian {

class FieldForm;

/// Fires the selected chain on a scratch copy, and shows the steps in a log and their effects on the map.
class DryRunPanel : public QWidget {
    Q_OBJECT

public:
    explicit DryRunPanel(UwWorkbench game);

    void run() { advance(&uw::DryRun::finish); }
    /// The map shows the marks only while the panel can be seen.
    void setInSight(bool isInSight);

private:
    bool canRun() const { return subject() != uw::Slot::None; }
    const uw::UwLevel* level() const { return m_game.level(); }
    bool isRunning() const { return m_run && m_run->isRunning(); }
    /// What is being fired, or else what would be. None if there is neither.
    uw::Slot subject() const;
    uw::DryRun& currentRun();
    QPushButton* addButton(const char* name, const QString& text, const std::function<void()>& act);

    void advance(void (uw::DryRun::*how)());
    void reset();
    void refresh();
    void showInputs(uw::Slot start);
    void showLog();
    void showMarks();

    UwWorkbench m_game;
    Editor& m_editor;
    Refresher m_refresher;
    std::unique_ptr<uw::DryRun> m_run;
    uw::Slot m_fired = uw::Slot::None;
    bool m_isInSight = false;
    /// What the form was made for.
    std::optional<uw::Slot> m_formSubject;
    std::vector<uw::DryRunInput> m_inputs;

    QPushButton* m_stepButton;
    QPushButton* m_runButton;
    QPushButton* m_resetButton;
    QLabel* m_status;
    QListWidget* m_log;
    QScrollArea* m_inputArea;
    FieldForm* m_form = nullptr;
};

void installDryRun(UwWorkbench game);

} // namespace stygian
