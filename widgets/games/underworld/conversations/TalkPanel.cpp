#include "widgets/games/underworld/conversations/TalkPanel.h"

#include "editor-core/games/underworld/features/conversations/Talkers.h"
#include "widgets/common/PlainText.h"
#include "widgets/games/underworld/conversations/ActionButton.h"
#include "widgets/games/underworld/conversations/ConversationCode.h"
#include "widgets/games/underworld/conversations/SourcePane.h"
#include "widgets/games/underworld/conversations/TalkReplies.h"
#include "widgets/games/underworld/conversations/TalkValues.h"

#include <QBoxLayout>
#include <QLabel>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSplitter>
#include <QTextBrowser>

namespace stygian {
namespace {

using uw::cnv::Talk;
using uw::cnv::TalkLine;

void appendLine(QTextBrowser& transcript, const TalkLine& line) {
    static const QRegularExpression scrollEscapes(R"(\\[0-6mpP])");
    QTextBlockFormat block;
    block.setBottomMargin(6);
    block.setLeftMargin(line.kind == TalkLine::Kind::Player ? 24 : 0);
    QTextCharFormat look;
    look.setFontItalic(line.kind == TalkLine::Kind::Narration || line.kind == TalkLine::Kind::Note);
    if (line.kind == TalkLine::Kind::Player) {
        look.setForeground(transcript.palette().link());
    } else if (line.kind == TalkLine::Kind::Note) {
        look.setForeground(transcript.palette().placeholderText());
    } else if (line.kind == TalkLine::Kind::Failure) {
        look.setForeground(QColor(0xD0453A));
    }
    QTextCursor cursor(transcript.document());
    cursor.movePosition(QTextCursor::End);
    if (!transcript.document()->isEmpty()) {
        cursor.insertBlock();
    }
    cursor.setBlockFormat(block);
    cursor.insertText(QString(line.text).remove(scrollEscapes), look);
}

} // namespace

TalkPanel::TalkPanel(uw::UwProject& project, SourcePane& source)
    : m_project(project), m_source(source),
      m_run(bindKeys(addOwnAction(*this, "talkRun", tr("Talk"), "play", tr("Run up to the next breakpoint")),
                     PanelKey::RunTalk)),
      m_step(bindKeys(addOwnAction(*this, "talkStep", tr("Step"), "talk-step", tr("Run one statement")),
                      PanelKey::StepTalk)),
      m_stop(
          bindKeys(addOwnAction(*this, "talkStop", tr("Stop"), "talk-stop", tr("End the talk")), PanelKey::StopTalk)),
      m_transcript(new QTextBrowser), m_replies(new TalkReplies), m_state(hintLabel()), m_values(new TalkValues) {
    QAction* forget = addOwnAction(*this, "talkReset", tr("Reset"), "undo",
                                   tr("Go back to the globals and quest flags of the project"));
    m_transcript->setObjectName("transcript");
    m_transcript->setAccessibleName(tr("What has been said"));
    m_transcript->setPlaceholderText(tr("Talk tries the conversation out, and changes nothing in the game. Click "
                                        "beside a line number to pause there."));
    m_state->setObjectName("talkState");
    auto* buttons = new QHBoxLayout;
    for (QAction* action : {m_run, m_step, m_stop, forget}) {
        buttons->addWidget(actionButton(action));
    }
    buttons->addStretch();
    buttons->setSpacing(0);
    auto* talking = new QVBoxLayout(new QWidget);
    talking->setContentsMargins({});
    talking->setSpacing(3);
    talking->addLayout(buttons);
    talking->addWidget(m_transcript, 1);
    talking->addWidget(m_replies);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(talking->parentWidget());
    splitter->addWidget(m_values);
    splitter->setSizes({430, 150});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(splitter, 1);
    column->addWidget(m_state);

    connect(m_run, &QAction::triggered, this, [this] { proceed(false); });
    connect(m_step, &QAction::triggered, this, [this] { proceed(true); });
    connect(m_stop, &QAction::triggered, this, &TalkPanel::end);
    connect(forget, &QAction::triggered, this, &TalkPanel::reset);
    connect(m_replies, &TalkReplies::replied, this, [this] { proceed(m_isStepping); });
    connect(&m_runner, &QTimer::timeout, this, &TalkPanel::runSlice);
    connect(&source, &SourcePane::textChanged, this, &TalkPanel::followSource);
    QScrollBar* scroll = m_transcript->verticalScrollBar();
    connect(scroll, &QScrollBar::rangeChanged, scroll, [scroll](int, int end) { scroll->setValue(end); });
}

TalkPanel::~TalkPanel() {
    delete m_values; // It points into the talk and the world.
}

void TalkPanel::followSource() {
    m_source.code().showRunningLine(0);
    if (m_source.slot() != m_slot) {
        reset();
    } else if (m_talk) {
        end();
    }
}

void TalkPanel::reset() {
    end();
    m_slot = m_source.slot();
    m_compiled = m_source.check().value_or(uw::cnv::Compiled());
    m_world = m_slot ? uw::cnv::worldFor(m_project, *m_slot) : uw::cnv::TalkWorld();
    m_transcript->clear();
    showState();
}

bool TalkPanel::begin() {
    auto compiled = m_source.check();
    if (!compiled) {
        m_state->setText(tr("Mend the mistake in the source first."));
        return false;
    }
    m_compiled = std::move(*compiled);
    m_talk = std::make_unique<Talk>(m_compiled.program, m_world);
    m_transcript->clear();
    m_linesShown = 0;
    return true;
}

void TalkPanel::proceed(bool isStepping) {
    if (m_talk || begin()) {
        m_isStepping = isStepping;
        m_runner.start();
        runSlice();
        if (m_runner.isActive()) {
            showState();
        }
    }
}

void TalkPanel::runSlice() {
    constexpr int instructionsPerSlice = 20'000;
    const std::set<int> breakpoints = m_source.code().breakpoints();
    const bool isPaused = m_talk->run(instructionsPerSlice, [&](int address) {
        const auto statement = m_compiled.statementLines.find(address);
        return statement != m_compiled.statementLines.end() &&
               (m_isStepping || breakpoints.contains(statement->second));
    });
    showTranscript();
    if (m_talk->state() == Talk::State::Ended) {
        const bool hasFailed = m_linesShown > 0 && m_talk->transcript().back().kind == TalkLine::Kind::Failure;
        const int line = m_compiled.lineOf(m_talk->address());
        end();
        m_source.code().showRunningLine(hasFailed ? line : 0);
    } else if (isPaused || m_talk->state() != Talk::State::Ready) {
        m_runner.stop();
        showState();
    }
}

void TalkPanel::end() {
    m_runner.stop();
    // It outlives the views that point into it.
    const std::unique_ptr<Talk> ended = std::move(m_talk);
    if (ended) {
        ended->stop();
        m_world = ended->worldLeft();
        showState();
        m_state->setText(tr("It has ended. The next talk remembers this one."));
    }
}

void TalkPanel::showTranscript() {
    for (; m_linesShown < m_talk->transcript().size(); ++m_linesShown) {
        appendLine(*m_transcript, m_talk->transcript()[m_linesShown]);
    }
}

void TalkPanel::showState() {
    const bool isRunning = m_runner.isActive();
    const bool isPaused = m_talk && !isRunning && m_talk->state() == Talk::State::Ready;
    const int line = m_talk && !isRunning ? m_compiled.lineOf(m_talk->address()) : 0;
    m_run->setText(isPaused ? tr("Continue") : tr("Talk"));
    m_run->setEnabled(!m_talk || isPaused);
    m_step->setEnabled(!m_talk || m_talk->state() == Talk::State::Ready);
    m_stop->setEnabled(m_talk != nullptr);
    m_source.code().showRunningLine(line);
    m_state->setText(isRunning  ? tr("Running. Step pauses it, and Stop ends it.")
                     : isPaused ? tr("Paused before line %1.").arg(line)
                     : m_talk   ? tr("Waiting for your reply.")
                                : tr("Click a value to change it for the next talk."));
    m_replies->follow(m_talk.get());
    m_values->follow(m_compiled, m_world, m_talk.get());
}

} // namespace stygian
