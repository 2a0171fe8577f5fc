#pragma once

#include "editor-core/games/underworld/project/UwProject.h"

#include <set>

namespace stygian::uw {

/// All that a chain reads from outside the level: variables, what the player has, and how uncertain things turn out.
struct DryRunState {
    /// The savegame's variables, empty hands, and luck.
    static DryRunState of(const UwProject& project);

    /// Zero for a variable that the game lacks.
    int valueOf(Variable variable) const;
    int carriedCountOf(ItemId item) const;
    /// Whether the test of a skill, proximity or create-object trap, or of a look trigger, succeeds.
    bool succeeds(Slot step) const { return !failing.contains(step); }

    std::map<Variable, int> variables;
    std::map<ItemId, int> carried;
    std::set<ItemId> worn;
    std::set<Slot> failing;
};

using DryRunInput = Field<DryRunState&>;

/// Just what can be read on the way from `start`, each once.
std::vector<DryRunInput> inputsOf(const UwLevel& level, Slot start);

} // namespace stygian::uw
