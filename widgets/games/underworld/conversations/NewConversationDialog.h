#pragma once

#include "editor-core/games/underworld/features/conversations/Talkers.h"
#include "widgets/games/underworld/common/UwWorkbench.h"

class QWidget;

namespace stygian {

/// The one critter that is selected in an Underworld level.
std::optional<uw::cnv::Talker> selectedTalker(UwWorkbench game);
/// Where that critter has one.
std::optional<uw::cnv::TalkSlot> selectedConversation(UwWorkbench game);

/// Asks for a name and a template, and makes the conversation as one undo step, for the selected critter if there is
/// one.
std::optional<uw::cnv::TalkSlot> askForNewConversation(UwWorkbench game, uw::UwProject& project, QWidget* parent);

} // namespace stygian
