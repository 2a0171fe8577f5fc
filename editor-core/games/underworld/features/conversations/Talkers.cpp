#include "editor-core/games/underworld/features/conversations/Talkers.h"

#include "editor-core/games/underworld/features/conversations/Conversations.h"
#include "editor-core/games/underworld/formats/PlayerFile.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/SavedPlayer.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw::cnv {
namespace {

constexpr int firstCritterItem = 0x40;
constexpr int critterKindMask = 0x3F;

void addTalker(TalkWorld& world, const ObjectRecord& critter) {
    constexpr int allyAttitude = 6;
    world.numbers["npc_attitude"] = critter.has(mobileBits::ally) ? allyAttitude : critter.get(mobileBits::attitude);
    world.numbers["npc_hp"] = critter.get(mobileBits::hitPoints);
    world.numbers["npc_goal"] = critter.get(mobileBits::goal);
    world.numbers["npc_gtarg"] = critter.get(mobileBits::goalTarget);
    world.numbers["npc_talkedto"] = critter.get(mobileBits::talkedTo);
    world.numbers["npc_xhome"] = critter.namedTile().x;
    world.numbers["npc_yhome"] = critter.namedTile().y;
}

void addSavedPlayer(TalkWorld& world, const Buffer& record) {
    const bool isUw1 = world.edition == Edition::Uw1;
    world.texts["play_name"] = playerNameIn(record.bytes());
    world.numbers["play_level"] = record.get(playerBits::characterLevel);
    world.numbers["play_sex"] = record.get({isUw1 ? 0x65U : 0x66U, 1, 1});
    // No trap reaches UW1's four quest counters, so they are no Variable.
    for (std::size_t counter = 0; isUw1 && counter < 4; ++counter) {
        world.quests[32 + static_cast<int>(counter)] = record.get({0x6A + counter});
    }
}

} // namespace

std::optional<TalkSlot> talkSlotOf(Edition edition, const ObjectRecord& record) {
    const int identity = record.get(mobileBits::conversation);
    if (!isCritter(record.item()) || identity == mobileBits::conversation.maximum() ||
        (identity == 0 && edition == Edition::Uw2)) {
        return std::nullopt;
    }
    return static_cast<TalkSlot>(identity != 0 ? identity : firstGenericSlot + (raw(record.item()) & critterKindMask));
}

ItemId critterOfGenericSlot(TalkSlot slot) {
    return static_cast<ItemId>(firstCritterItem + (raw(slot) & critterKindMask));
}

std::vector<Slot> crittersOf(const UwLevel& level) {
    std::vector<Slot> critters;
    for (int number = raw(Slot::Player) + 1; layout::isMobile(static_cast<Slot>(number)); ++number) {
        if (const auto slot = static_cast<Slot>(number);
            level.objects().isHeld(slot) && isCritter(level.objects().item(slot))) {
            critters.push_back(slot);
        }
    }
    return critters;
}

std::vector<Talker> talkersOf(UwProject& project, TalkSlot slot) {
    std::vector<Talker> talkers;
    for (const Level* each : project.levels()) {
        const UwLevel& level = *project.level(each->id());
        for (const Slot critter : crittersOf(level)) {
            if (talkSlotOf(project.edition(), level.objects().record(critter)) == slot) {
                talkers.push_back({level.id(), critter});
            }
        }
    }
    return talkers;
}

TalkWorld worldFor(UwProject& project, TalkSlot slot) {
    auto& conversations = project.part<Conversations>();
    TalkWorld world{.edition = project.edition()};
    world.foreignText = [&project](StringId id) { return project.part<GameText>().get(id).value_or(QString()); };
    world.texts = {{"play_name", Tr::tr("Avatar")}, {"npc_name", conversations.nameOf(slot)}};
    world.numbers = {{"play_level", 1},    {"play_hp", 30},
                     {"play_health", 256}, {"play_sex", 0},
                     {"npc_health", 256},  {"npc_attitude", 2},
                     {"npc_talkedto", 0},  {"npc_whoami", raw(slot) < firstGenericSlot ? raw(slot) : 0}};
    if (const std::vector<Talker> talkers = talkersOf(project, slot); !talkers.empty()) {
        addTalker(world, project.level(talkers.front().level)->objects().record(talkers.front().critter));
        world.numbers["dungeon_level"] = raw(talkers.front().level);
    }
    for (const Variable variable : variablesOf(project.edition())) {
        const bool isQuest = variable.code >= Variable::firstQuestFlag && variable.code < Variable::firstClock;
        (isQuest ? world.quests[variable.code - Variable::firstQuestFlag] : world.variables[variable.code]) =
            project.savedValueOf(variable);
    }
    if (SavedPlayer* player = project.savedPlayer()) {
        addSavedPlayer(world, player->record());
    }
    const ConversationGlobals* saved = conversations.savedGlobals();
    if (const GlobalsRecord* record =
            saved != nullptr && saved->content() != nullptr ? saved->content()->find(slot) : nullptr) {
        world.globals = record->values;
    }
    return world;
}

} // namespace stygian::uw::cnv
