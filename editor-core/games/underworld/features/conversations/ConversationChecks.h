#pragma once

#include "editor-core/games/underworld/features/conversations/Conversations.h"

namespace stygian::uw {
class UwLevel;
}

namespace stygian::uw::cnv {

/// The problems of the conversations' files, and of the critters that name a conversation. After an edit it looks again
/// only at what has changed.
class ConversationChecks {
public:
    explicit ConversationChecks(Conversations& conversations) : m_conversations(conversations) {}

    std::vector<Problem> problems();

private:
    struct Opening {
        std::set<TalkSlot> usedSlots;
        std::set<Problem::Identity> problems;
    };

    /// From the opened bytes, whatever has been edited by now.
    Opening findAtOpening() const;
    std::vector<Problem> checkFiles(const ConversationArchive* archive, bool asOpened) const;
    void checkGlobals(ConversationGlobals& globals, const ConversationArchive* archive, bool asOpened,
                      std::vector<Problem>& problems) const;
    std::vector<Problem> checkCritters(const UwLevel& level, const Opening& opening) const;

    Conversations& m_conversations;
    Derived<Opening> m_opening;
    Derived<std::vector<Problem>> m_ofFiles;
    std::map<LevelId, Derived<std::vector<Problem>>> m_ofLevels;
};

} // namespace stygian::uw::cnv
