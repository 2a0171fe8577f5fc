#include "editor-core/games/wolf3d/project/MapEdits.h"

#include "editor-core/games/wolf3d/model/LoadedMap.h"
#include "editor-core/games/wolf3d/model/Placing.h"

namespace stygian::wolf {

std::vector<LevelId> freeSlotsOf(const WolfProject& project) {
    const std::vector<LevelEntry> entries = project.levelEntries();
    std::vector<LevelId> free;
    for (int number = 1; number <= loadedSlots; ++number) {
        if (std::ranges::count(entries, static_cast<LevelId>(number), &LevelEntry::id) == 0) {
            free.push_back(static_cast<LevelId>(number));
        }
    }
    return free;
}

void addStarterMap(WolfProject& project, LevelId id, const QString& name) {
    project.addLevel(id);
    MapSlot& map = project.slot(id).map();
    map.rename(name);
    const Area room = mapBounds.fromNumbers(Area{28, 29, 7, 5});
    const Cell door{room.last().x + 1, room.y + 2};
    const Cell lift = door + Cell{1, 0};
    carve(map, CellSet(room), walls::greyStone);
    carve(map, CellSet(Area::of(lift)), walls::greyStone);
    for (const Heading side : {Heading::North, Heading::East, Heading::South}) {
        map.setWall(lift + stepTowards(side), walls::liftSwitch);
    }
    place(map, kindOf(Lock::Lift), {door.centre()});
    placeObject(map, Placed{decode(things::start, map.plan().family()).type, Heading::East}.code(),
                {room.x + 1, door.y});
}

void duplicateMap(WolfProject& project, LevelId from, LevelId to) {
    project.addLevel(to);
    project.slot(to).map().assign(project.slot(from).map().content());
}

void swapMaps(WolfProject& project, LevelId a, LevelId b) {
    MapSlot& first = project.slot(a).map();
    MapSlot& second = project.slot(b).map();
    const std::optional<WantedMap> former = first.content();
    first.assign(second.content());
    second.assign(former);
}

FloorCodes assignFloorCodes(MapSlot& map) {
    FloorCodes assigned = floorCodesFor(map.plan());
    for (const auto& [cell, code] : assigned.codes) {
        map.setWall(cell, code);
    }
    return assigned;
}

} // namespace stygian::wolf
