#pragma once

#include "editor-core/games/underworld/model/ObjectClip.h"
#include "editor-core/games/underworld/traps/References.h"

#include <set>

// Variables and key numbers hold for the whole game, so two things that take the same one by chance spoil each other.

namespace stygian::uw {

class UwLevel;
class UwProject;

struct GameNumber {
    /// Variable or Key.
    Resource resource = Resource::Variable;
    int number = 0;

    auto operator<=>(const GameNumber&) const = default;
};
using NumberSet = std::set<GameNumber>;

/// Those that the record names. Quest flags and clocks are left out: they are the story's, and shared on purpose.
NumberSet numbersOf(Edition edition, const ObjectRecord& record);
/// On every level and in the player's pack, and the variables that are set in the savegame.
NumberSet numbersInUse(UwProject& project);
/// The first of the highest `count` in a row that are not taken. The games, their schedules and their conversations
/// count from the bottom.
std::optional<int> freeNumber(Edition edition, Resource resource, const NumberSet& taken, int count = 1);

// Both throw Refusal if all are in use.
int unusedKeyNumber(UwProject& project);
Variable unusedVariable(UwProject& project);

/// Of the numbers that objects copied from `level` name, those that something else names too.
NumberSet numbersSharedWithOthers(const UwLevel& level, const ObjectClip& clip);
/// Before a clip is pasted: gives free numbers to a variable that it both sets and tests, and to a key that comes with
/// its lock, if they are not `shared` and the project uses them already. Returns what the user should be told.
QStringList giveOwnNumbers(UwProject& project, ObjectClip& clip, const NumberSet& shared);

} // namespace stygian::uw
