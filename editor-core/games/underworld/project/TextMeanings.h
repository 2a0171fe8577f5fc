#pragma once

#include "editor-core/games/underworld/formats/Ids.h"

#include <QString>

// What the game uses each block and string for.

namespace stygian::uw {

class UwProject;

namespace string_block {
constexpr int books = 3;
constexpr int conditions = 5;
constexpr int people = 7;
constexpr int inscriptions = 8;
constexpr int trapMessages = 9;
constexpr int firstCutscene = 0xC00;
constexpr int firstConversation = 0xE00;
} // namespace string_block

/// In their blocks, the strings of key 0 and of person 0, and the first words that lead in to an inscription.
constexpr int firstKeyDescription = 0x64;
constexpr int firstPersonName = 16;
constexpr int firstLeadIn = 0x160;

enum class BlockGroup : std::uint8_t { Game, Cutscenes, Conversations };

BlockGroup groupOfBlock(int block);
/// Such as "Books and scrolls", or whom a conversation is with.
QString titleOfBlock(const UwProject& project, int block);
/// Such as "floor texture 3". Empty where the block's title says all that is known.
QString meaningOfString(const UwProject& project, StringId id);
/// The title and the meaning in one.
QString contextOfString(const UwProject& project, StringId id);

} // namespace stygian::uw
