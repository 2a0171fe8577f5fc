#pragma once

#include "editor-core/games/underworld/features/conversations/language/Compiler.h"
#include "editor-core/games/underworld/features/conversations/machine/Talk.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QTextBrowser;

namespace stygian {

namespace uw {
class UwProject;
}
class SourcePane;
class TalkReplies;
class TalkValues;

/// Plays the text of a SourcePane as it stands. One talk leaves its globals and quest flags to the next, and none
/// changes the project.
class TalkPanel : public QWidget {
    Q_OBJECT

public:
    TalkPanel(uw::UwProject& project, SourcePane& source);
    ~TalkPanel() override;

private:
    void followSource();
    void reset();
    /// Returns whether there is a talk now.
    bool begin();
    void proceed(bool isStepping);
    void runSlice();
    void end();
    void showTranscript();
    void showState();

    uw::UwProject& m_project;
    SourcePane& m_source;
    std::optional<uw::cnv::TalkSlot> m_slot;
    uw::cnv::Compiled m_compiled;
    uw::cnv::TalkWorld m_world;
    std::unique_ptr<uw::cnv::Talk> m_talk;
    bool m_isStepping = false;
    std::size_t m_linesShown = 0;
    /// Active while the talk runs, so that the window stays alive through an endless loop.
    QTimer m_runner;

    QAction* m_run;
    QAction* m_step;
    QAction* m_stop;
    QTextBrowser* m_transcript;
    TalkReplies* m_replies;
    QLabel* m_state;
    TalkValues* m_values;
};

} // namespace stygian
