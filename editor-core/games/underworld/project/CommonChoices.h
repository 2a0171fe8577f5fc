#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/games/underworld/graphics/GameArt.h"
#include "editor-core/games/underworld/traps/TrapDescriptor.h"

// The names behind the numbers that forms offer and sentences use.

namespace stygian::uw {

class UwLevel;

std::vector<Choice> headingChoices();
std::vector<Choice> itemChoices(const GameArt& art, const std::function<bool(ItemId)>& isOffered);
std::vector<Choice> levelChoices(const Project& project);
std::vector<Choice> goalChoices();
std::vector<Choice> raceChoices(const GameArt& art, Edition edition);
std::vector<Choice> skillChoices();
std::vector<Choice> variableChoices(Edition edition);
/// Valued 64 × class + effect, as a spell trap stores them.
std::vector<Choice> spellChoices(const GameArt& art);
/// Empty for a role whose numbers have no names.
std::vector<Choice> roleChoices(const UwLevel& level, Role role);

/// A string of the game on one line, without its colour and pause codes. Empty where there is none.
QString excerptOf(const GameArt& art, StringId id, int longest = 60);
/// The strings of a block by their opening words, or by `numbered` ("text %1") where the game's text is absent.
std::vector<Choice> stringChoices(const GameArt& art, int block, const QString& numbered);

} // namespace stygian::uw
