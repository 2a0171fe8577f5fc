#pragma once

#include "editor-core/document/Link.h"
#include "editor-core/games/underworld/model/ObjectRecord.h"

#include <map>

namespace stygian::uw {

class UwProject;

/// What a book, a scroll, a writing, a gravestone or a message trap says.
std::optional<StringId> wordingOf(Edition edition, const ObjectRecord& record);

/// The objects and tiles that make the game show a string, level by level. Each heading is the name of the level.
std::vector<Relation> usesOfString(UwProject& project, StringId id);

/// How many objects say each string of a block, the player's own among them.
std::map<int, int> wordingCounts(UwProject& project, int block);

} // namespace stygian::uw
