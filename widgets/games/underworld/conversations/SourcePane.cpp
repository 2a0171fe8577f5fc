#include "widgets/games/underworld/conversations/SourcePane.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/games/underworld/features/conversations/WrittenSources.h"
#include "editor-core/games/underworld/features/conversations/assembly/Listing.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/TextFile.h"
#include "widgets/common/PlainText.h"
#include "widgets/games/underworld/conversations/ActionButton.h"
#include "widgets/games/underworld/conversations/ConversationCode.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTabBar>

namespace stygian {

namespace cnv = uw::cnv;

SourcePane::SourcePane(Editor& editor, cnv::Conversations& conversations)
    : m_editor(editor), m_conversations(conversations), m_views(new QTabBar),
      m_code(new ConversationCode(conversations.project().edition())), m_state(hintLabel()),
      m_apply(bindKeys(addOwnAction(*this, "applySource", tr("Apply"), "all-clear",
                                    tr("Put the text into the game. Saving and leaving the conversation do so too")),
                       PanelKey::ApplySource)),
      m_revert(addOwnAction(*this, "revertSource", tr("Discard"), "close", tr("Drop what has not been applied"))) {
    m_views->setObjectName("sourceViews");
    m_views->addTab(tr("Source"));
    m_views->addTab(tr("Assembly"));
    m_views->setDrawBase(false);
    m_state->setObjectName("sourceState");
    auto* top = new QHBoxLayout;
    top->addWidget(m_views);
    top->addStretch();
    top->addWidget(actionButton(m_apply));
    top->addWidget(actionButton(m_revert));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(m_code, 1);
    column->addWidget(m_state);

    m_checkTimer.setSingleShot(true);
    m_checkTimer.setInterval(700);
    connect(&m_checkTimer, &QTimer::timeout, this, &SourcePane::check);
    connect(m_code, &CodeEditor::textChanged, this, [this] {
        m_isTyped = true;
        setPending(true);
        m_checkTimer.start();
        emit textChanged();
    });
    connect(m_apply, &QAction::triggered, this, &SourcePane::apply);
    connect(m_revert, &QAction::triggered, this, &SourcePane::revert);
    connect(m_views, &QTabBar::currentChanged, this, &SourcePane::switchView);
    connect(&editor, &Editor::settling, this, &SourcePane::settle);
    load();
}

bool SourcePane::showsAssembly() const {
    return m_views->currentIndex() == 1;
}

void SourcePane::open(std::optional<cnv::TalkSlot> slot) {
    if (slot == m_slot) {
        return;
    }
    settle();
    m_slot = slot;
    m_code->clearBreakpoints();
    load();
    m_code->goToLine(1);
}

void SourcePane::refresh() {
    if (m_slot && !m_isPending && m_conversations.program(*m_slot) != m_stored) {
        load();
    }
}

void SourcePane::load() {
    const auto program = m_slot ? m_conversations.program(*m_slot) : std::nullopt;
    const QString draft = program ? cnv::draftOf(m_editor.project()->path(), *m_slot) : QString();
    m_stored = program.value_or(cnv::Program());
    m_code->setText(!program           ? QString()
                    : !draft.isEmpty() ? draft
                    : showsAssembly()  ? cnv::disassemble(m_stored, cnv::Numbering::Kept)
                                       : cnv::readableSource(m_stored, m_conversations.targetFor(*m_slot)));
    m_code->foldLayout();
    m_isTyped = false;
    setPending(!draft.isEmpty());
    setEnabled(program.has_value());
    check();
    emit textChanged();
}

void SourcePane::setPending(bool isPending) {
    m_isPending = isPending;
    m_apply->setEnabled(isPending);
    m_revert->setEnabled(isPending);
}

void SourcePane::showState(const QString& text, bool isFault) {
    m_state->setText(text);
    m_state->setForegroundRole(isFault ? QPalette::WindowText : QPalette::PlaceholderText);
}

std::optional<cnv::Compiled> SourcePane::check() {
    m_checkTimer.stop();
    if (!m_slot) {
        m_code->showMistakes({});
        showState({}, false);
        return std::nullopt;
    }
    const uw::Edition edition = m_conversations.project().edition();
    try {
        cnv::Compiled compiled = cnv::compile(m_code->text(), m_conversations.targetFor(*m_slot));
        const auto limit = cnv::brokenLimit(compiled.program, edition);
        const QString size =
            tr("%L1 of %L2 bytes").arg(cnv::writeProgram(compiled.program).size()).arg(cnv::largestBlock(edition));
        m_code->showMistakes({});
        showState(limit.value_or(m_isPending ? tr("%1. Not applied yet.").arg(size) : size), limit.has_value());
        return compiled;
    } catch (const LineError& error) {
        m_code->showMistakes({{error.line(), error.cause()}});
        showState(tr("Line %1: %2").arg(QString::number(error.line()), error.cause()), true);
        return std::nullopt;
    }
}

void SourcePane::settle() {
    if (m_isTyped) {
        apply();
    }
}

bool SourcePane::apply() {
    // First, since performing an edit settles the editor.
    m_isTyped = false;
    if (!m_slot || !m_isPending) {
        return true;
    }
    const cnv::TalkSlot slot = *m_slot;
    const auto compiled = check();
    const bool isApplied =
        compiled && m_editor.perform(tr("Edit the conversation of %1").arg(m_conversations.nameOf(slot)),
                                     [&] { m_conversations.setProgram(slot, compiled->program); });
    cnv::keepDraft(m_editor.project()->path(), slot, isApplied ? QString() : m_code->text());
    if (!isApplied) {
        m_unapplied.insert(slot);
        return false;
    }
    m_unapplied.erase(slot);
    m_stored = m_conversations.program(slot).value_or(cnv::Program());
    if (!showsAssembly()) {
        cnv::rememberSource(m_stored, m_code->text());
    }
    setPending(false);
    check();
    return true;
}

void SourcePane::revert() {
    if (m_slot) {
        cnv::keepDraft(m_editor.project()->path(), *m_slot, {});
        m_unapplied.erase(*m_slot);
        load();
    }
}

void SourcePane::switchView() {
    const QSignalBlocker blocker(m_views);
    const int wanted = m_views->currentIndex();
    m_views->setCurrentIndex(1 - wanted);
    if (!apply()) {
        m_editor.inform(tr("The other view shows what has been applied. Mend this text first, or discard it."));
        return;
    }
    m_views->setCurrentIndex(wanted);
    m_code->clearBreakpoints();
    load();
    m_code->goToLine(1);
}

} // namespace stygian
