#pragma once

#include "editor-core/games/underworld/features/conversations/Conversations.h"

#include <QTimer>
#include <QWidget>

#include <set>

class QLabel;
class QTabBar;

namespace stygian {

class ConversationCode;
class Editor;

/// Edits one conversation, as source or as assembly. What is typed is applied when the editor settles. Text that cannot
/// be applied is kept as a draft, and comes back with its conversation.
class SourcePane : public QWidget {
    Q_OBJECT

public:
    SourcePane(Editor& editor, uw::cnv::Conversations& conversations);

    ConversationCode& code() const { return *m_code; }
    std::optional<uw::cnv::TalkSlot> slot() const { return m_slot; }
    /// Those whose text could not be applied since the pane was made.
    const std::set<uw::cnv::TalkSlot>& unappliedSlots() const { return m_unapplied; }

    void open(std::optional<uw::cnv::TalkSlot> slot);
    /// Follows a change that was made elsewhere.
    void refresh();
    /// Compiles the text as it is, and marks its mistake if it has one.
    std::optional<uw::cnv::Compiled> check();

signals:
    /// The lines are no longer those of an earlier check.
    void textChanged();

private:
    bool showsAssembly() const;
    void load();
    void settle();
    bool apply();
    void revert();
    void switchView();
    void setPending(bool isPending);
    void showState(const QString& text, bool isFault);

    Editor& m_editor;
    uw::cnv::Conversations& m_conversations;
    std::optional<uw::cnv::TalkSlot> m_slot;
    /// What the text was loaded from, or last applied as.
    uw::cnv::Program m_stored;
    /// The text differs from what was loaded; and, more narrowly, has been typed in since the last attempt to apply it.
    bool m_isPending = false;
    bool m_isTyped = false;
    std::set<uw::cnv::TalkSlot> m_unapplied;

    QTabBar* m_views;
    ConversationCode* m_code;
    QLabel* m_state;
    QAction* m_apply;
    QAction* m_revert;
    QTimer m_checkTimer;
};

} // namespace stygian
