#pragma once

#include "editor-core/games/underworld/traps/TrapDescriptor.h"

// What an object names by number outside itself. For a trap this follows from the roles of its values.

namespace stygian::uw {

/// The textures are entries of the level's mapping. Variables and keys hold for the whole game.
enum class Resource : std::uint8_t { WallTexture, FloorTexture, DoorTexture, Variable, Key };

/// Nothing for a variable or a key.
std::optional<TextureRole> textureRoleOf(Resource resource);
Resource resourceOf(TextureRole role);

struct Reference {
    Resource resource = Resource::Variable;
    /// A variable's code, a key's number (never 0), or an entry.
    int number = 0;
    /// The highest number that this place can hold.
    int highest = 0;
    /// It names this many in a row, which must stay in a row.
    int count = 1;
    /// It is a lock or tests a variable, rather than being a key or setting one.
    bool isTest = false;
    /// A trap steps tiles through these entries.
    bool isStepped = false;

    int last() const { return number + count - 1; }
};

/// Stores, for each reference of the record, the number that `newNumber` gives it.
void remap(Edition edition, ObjectRecord& record, const std::function<int(const Reference&)>& newNumber);
std::vector<Reference> referencesOf(Edition edition, const ObjectRecord& record);

/// The variables that a trap sets or tests.
std::vector<Variable> variablesUsedBy(Edition edition, const ObjectRecord& trap);

/// Where a trap takes the player.
struct TeleportTarget {
    LevelId level{};
    Cell tile;

    bool operator==(const TeleportTarget&) const = default;
};

/// `own` is the level that the trap lies on.
std::optional<TeleportTarget> destinationOf(Edition edition, const ObjectRecord& trap, LevelId own);
/// A trap that names its level as "this one" goes on doing so where it can.
void setDestination(Edition edition, ObjectRecord& trap, TeleportTarget destination, LevelId own);

} // namespace stygian::uw
