#pragma once

#include "editor-core/document/Problem.h"

namespace stygian::uw {

class SavedPlayer;
class UwLevel;

/// What is wrong with the inventory. Where the player stands is checked with the levels.
std::vector<Problem> inventoryProblems(SavedPlayer& player);
/// One of those.
std::optional<Problem> staleWeightProblem(const SavedPlayer& player);
/// UW2 packs a level's notes in the memory that holds the later ones.
std::optional<Problem> mapNotesProblem(UwLevel& level);

} // namespace stygian::uw
