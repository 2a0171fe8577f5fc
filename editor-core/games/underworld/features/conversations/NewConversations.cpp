#include "editor-core/games/underworld/features/conversations/NewConversations.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/features/conversations/Conversations.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {

std::vector<ConversationTemplate> conversationTemplates() {
    const auto source = [](const QString& name) { return readTextFile(":/underworld/template-" + name + ".talk"); };
    return {
        {Tr::tr("Greeting"), Tr::tr("Answers a few questions, and remembers the player."), source("greeting")},
        {Tr::tr("Gift"), Tr::tr("Hands over an item that the critter carries, once."), source("gift")},
        {Tr::tr("Quest"), Tr::tr("Sets a task, and thanks the player once a quest flag is set."), source("quest")},
        {Tr::tr("Password"), Tr::tr("Opens a door for the word that the player types."), source("password")},
        {Tr::tr("Trader"), Tr::tr("Barters what the critter carries."), source("trader")},
    };
}

TalkSlot slotForNewConversation(UwProject& project, std::optional<Talker> talker) {
    // The games' code gives meanings to some of the highest identities.
    constexpr int highestIdentity = 0xDF;
    const ConversationArchive* archive = project.part<Conversations>().archive();
    const auto isEmpty = [&](TalkSlot slot) { return archive == nullptr || !archive->has(slot); };
    std::set<TalkSlot> taken;
    for (const Level* each : project.levels()) {
        const UwLevel& level = *project.level(each->id());
        for (const Slot critter : crittersOf(level)) {
            const auto slot = talkSlotOf(project.edition(), level.objects().record(critter));
            if (!slot || raw(*slot) >= firstGenericSlot) {
                continue;
            }
            if (talker && talker->level == level.id() && talker->critter == critter && isEmpty(*slot)) {
                return *slot;
            }
            taken.insert(*slot);
        }
    }
    for (int number = 1; number <= highestIdentity; ++number) {
        const auto slot = static_cast<TalkSlot>(number);
        const QString name = project.part<GameText>().get(nameStringOf(slot)).value_or(QString());
        if (isEmpty(slot) && !taken.contains(slot) && name.trimmed().isEmpty()) {
            return slot;
        }
    }
    throw Refusal(Tr::tr("Every identity has a name, a critter or a conversation already."));
}

TalkSlot addConversation(UwProject& project, const QString& source, const QString& name, std::optional<Talker> talker) {
    auto& conversations = project.part<Conversations>();
    const TalkSlot slot = slotForNewConversation(project, talker);
    conversations.setProgram(slot, compile(source, conversations.targetFor(slot)).program);
    if (!name.isEmpty()) {
        project.part<GameText>().set(nameStringOf(slot), name);
    }
    if (talker) {
        project.level(talker->level)->objects().set(talker->critter, mobileBits::conversation, raw(slot));
    }
    return slot;
}

} // namespace stygian::uw::cnv
