#pragma once

#include "editor-core/games/underworld/features/conversations/Talkers.h"

namespace stygian::uw::cnv {

struct ConversationTemplate {
    QString title;
    QString description;
    QString source;
};
std::vector<ConversationTemplate> conversationTemplates();

/// The identity that the critter has, if it lacks a conversation. Or else one that has no name, no critter and no
/// conversation. Throws Refusal if none is left.
TalkSlot slotForNewConversation(UwProject& project, std::optional<Talker> talker);

/// Compiles the source into that slot, names it, and gives it to the critter. An empty name changes none. Needs an open
/// Transaction, and may throw Refusal.
TalkSlot addConversation(UwProject& project, const QString& source, const QString& name, std::optional<Talker> talker);

} // namespace stygian::uw::cnv
