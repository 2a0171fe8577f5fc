#pragma once

#include "editor-core/document/Problem.h"

namespace stygian::uw {

class SavedPlayer;

/// What is wrong with the inventory. Where the player stands is checked with the levels.
std::vector<Problem> inventoryProblems(SavedPlayer& player);

} // namespace stygian::uw
