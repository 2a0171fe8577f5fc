#pragma once

#include "editor-core/document/Ids.h"
#include "editor-core/games/underworld/features/conversations/machine/Talk.h"
#include "editor-core/games/underworld/model/ObjectRecord.h"

// What joins conversations to the critters that hold them.

namespace stygian::uw {
class UwLevel;
class UwProject;
} // namespace stygian::uw

namespace stygian::uw::cnv {

/// The slot that the game looks in, which may be empty. Nothing for what never talks.
std::optional<TalkSlot> talkSlotOf(Edition edition, const ObjectRecord& record);
ItemId critterOfGenericSlot(TalkSlot slot);
constexpr StringId nameStringOf(TalkSlot slot) {
    return {7, raw(slot) + 16};
}

std::vector<Slot> crittersOf(const UwLevel& level);

struct Talker {
    LevelId level{};
    Slot critter = Slot::None;
};
std::vector<Talker> talkersOf(UwProject& project, TalkSlot slot);

/// What the conversation would find now, as far as the project tells.
TalkWorld worldFor(UwProject& project, TalkSlot slot);

} // namespace stygian::uw::cnv
