#pragma once

#include "editor-core/games/underworld/features/recipes/Recipes.h"

// What the recipes are made of.

namespace stygian::uw {

RecipeInput tileInput(const char* id, const QString& label, const char* levelInput = "");
RecipeInput numberInput(const char* id, const QString& label, int minimum, int maximum, int initial);
RecipeInput flagInput(const char* id, const QString& label, bool initial);
RecipeInput itemInput(const char* id, const QString& label, const UwProject& project, bool (*isOffered)(ItemId),
                      ItemId initial);

/// Throws Refusal for rock.
Cell requireOpenTile(const UwLevel& level, Cell cell);
/// The one that is on the tile already, or else a new one of `item`.
Slot doorAt(UwLevel& level, Cell cell, ItemId item = items::door);
Slot switchAt(UwLevel& level, Cell cell);
Slot layTrap(UwLevel& level, const ObjectRecord& trap, Cell cell);
Slot layTrigger(UwLevel& level, TriggerKind kind, Cell cell, Slot trap);
/// A move trigger.
Slot onWalkingOnto(UwLevel& level, Cell cell, Slot trap, bool repeats);

std::vector<Recipe> doorRecipes(const UwProject& project);
std::vector<Recipe> trapRecipes(const UwProject& project);

} // namespace stygian::uw
