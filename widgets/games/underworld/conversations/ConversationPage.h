#pragma once

#include "editor-core/games/underworld/features/conversations/Conversations.h"
#include "widgets/common/Refresher.h"
#include "widgets/games/underworld/common/UwWorkbench.h"

class QLabel;

namespace stygian {

class ConversationList;
class SourcePane;
class TalkPanel;

/// The list of conversations, the source of one, and the player that runs it.
class ConversationPage : public QWidget {
    Q_OBJECT

public:
    ConversationPage(UwWorkbench game, uw::UwProject& project);

    void open(uw::cnv::TalkSlot slot);
    /// Opens the one that differs from when the page last looked.
    void openChanged();
    /// Of those whose typed text could not be applied.
    QStringList unappliedNames() const;

private:
    QWidget* listWithButtons();
    void refresh();
    void followList();
    void removeCurrent();
    void showTalker();

    UwWorkbench m_game;
    uw::cnv::Conversations& m_conversations;
    std::map<uw::cnv::TalkSlot, uw::cnv::Program> m_seen;
    ConversationList* m_list;
    SourcePane* m_source;
    TalkPanel* m_talk;
    QLabel* m_advice;
    QAction* m_add = nullptr;
    QAction* m_remove = nullptr;
    QAction* m_showTalker = nullptr;
    Refresher m_refresher;
};

} // namespace stygian
