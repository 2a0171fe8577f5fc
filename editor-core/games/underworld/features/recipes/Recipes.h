#pragma once

#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::uw {

struct RecipeInput {
    FieldInfo field;
    /// Tiles and areas have none: the user must point them out.
    std::optional<FieldValue> initial;
    /// For a tile that need not be on the level shown: the id of the input that holds its level.
    QString levelInput;
};

/// By input id.
using RecipeValues = std::map<QString, FieldValue>;

/// A ready-made arrangement of objects, triggers and traps.
struct Recipe {
    /// Stable, for scripts.
    QString id;
    QString name;
    QString description;
    std::vector<RecipeInput> inputs;
    /// Callers use `applyRecipe`.
    std::function<Slot(UwLevel&, const RecipeValues&)> build;
};

/// Those that the project's game can run.
std::vector<Recipe> recipesFor(UwProject& project);

/// Inputs that are left out take their initial values. Returns the object that the player meets first. Throws Refusal.
Slot applyRecipe(const Recipe& recipe, UwLevel& level, RecipeValues values);

} // namespace stygian::uw
