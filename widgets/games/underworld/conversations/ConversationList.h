#pragma once

#include "editor-core/games/underworld/features/conversations/Conversations.h"

#include <QWidget>

class QLineEdit;
class QTreeWidget;

namespace stygian {

/// The conversations by name. A search looks through their words too.
class ConversationList : public QWidget {
    Q_OBJECT

public:
    explicit ConversationList(uw::cnv::Conversations& conversations);

    std::optional<uw::cnv::TalkSlot> current() const;
    /// Drops a search that hides it.
    void select(uw::cnv::TalkSlot slot);
    void refresh();

signals:
    void currentChanged();

private:
    void filter();

    uw::cnv::Conversations& m_conversations;
    QLineEdit* m_search;
    QTreeWidget* m_rows;
};

} // namespace stygian
