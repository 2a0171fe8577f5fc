#pragma once

#include "editor-core/games/underworld/features/conversations/Talkers.h"

class QWidget;

namespace stygian {

class Editor;

/// The one critter that is selected in an Underworld level.
std::optional<uw::cnv::Talker> selectedTalker(const Editor& editor);
/// Where that critter has one.
std::optional<uw::cnv::TalkSlot> selectedConversation(const Editor& editor);

/// Asks for a name and a template, and makes the conversation as one undo step, for the selected critter if there is
/// one.
std::optional<uw::cnv::TalkSlot> askForNewConversation(Editor& editor, QWidget* parent);

} // namespace stygian
