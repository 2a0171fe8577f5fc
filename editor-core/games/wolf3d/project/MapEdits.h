#pragma once

#include "editor-core/games/wolf3d/model/Rooms.h"
#include "editor-core/games/wolf3d/project/WolfProject.h"

// Edits of whole maps. They need an open Transaction, and throw Refusal.
namespace stygian::wolf {

/// The slots that the game can load, and that hold no map.
std::vector<LevelId> freeSlotsOf(const WolfProject& project);

/// A room with a start and a lift, which can be played at once.
void addStarterMap(WolfProject& project, LevelId id, const QString& name);
/// Into a free slot.
void duplicateMap(WolfProject& project, LevelId from, LevelId to);
/// Either may be empty.
void swapMaps(WolfProject& project, LevelId a, LevelId b);

FloorCodes assignFloorCodes(MapSlot& map);

} // namespace stygian::wolf
