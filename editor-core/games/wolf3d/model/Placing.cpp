#include "editor-core/games/wolf3d/model/Placing.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/wolf3d/model/Rooms.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::wolf {
namespace {

/// Whoever points at a wall in 3D means that block for a door or a push wall, and else the floor before it.
Cell cellAt(const Spot& spot, bool goesInWall) {
    const Cell cell = Cell::containing(spot.position) + (goesInWall && spot.wall ? stepTowards(*spot.wall) : Cell());
    return mapBounds.contains(cell) ? cell : throw Refusal(Tr::tr("That is outside the map."));
}

void requireVacant(const Plan& plan, Cell cell) {
    if (plan.code(cell) != things::nothing) {
        throw Refusal(Tr::tr("A tile holds one object, and %1 has one: %2.").arg(cell.text(), plan.thing(cell).name()));
    }
}

ThingId placeDoor(MapSlot& map, WallCode door, Cell cell, std::optional<ThingId> id) {
    const Plan plan = map.plan();
    if (!mapBounds.grown(-1).contains(cell)) {
        throw Refusal(Tr::tr("A door cannot be on the map's border."));
    }
    if (isDoor(plan.wall(cell))) {
        throw Refusal(Tr::tr("There is a door at %1 already.").arg(cell.text()));
    }
    requireVacant(plan, cell);
    const auto fit = [&](bool eastWest) {
        const Cell ahead = stepTowards(eastWest ? Heading::East : Heading::North);
        return 3 * int(plan.framesDoor(cell, eastWest)) + int(isFloor(plan.wall(cell + ahead))) +
               int(isFloor(plan.wall(cell - ahead)));
    };
    const bool eastWest = fit(true) != fit(false) ? fit(true) > fit(false) : leadsEastWest(door);
    map.setWall(cell, doorCode(lockOf(door), eastWest), id);
    return *map.idAt(cell, Layer::Door);
}

} // namespace

std::optional<Lock> lockOfKind(KindId kind) {
    for (int lock = 0; lock <= raw(Lock::Lift); ++lock) {
        if (kindOf(static_cast<Lock>(lock)) == kind) {
            return static_cast<Lock>(lock);
        }
    }
    return std::nullopt;
}

ThingId placeObject(MapSlot& map, ThingCode code, Cell cell, std::optional<ThingId> id) {
    const Plan plan = map.plan();
    const Role role = decode(code, plan.family()).type.role;
    const WallCode wall = plan.wall(cell);
    if (!mapBounds.contains(cell)) {
        throw Refusal(Tr::tr("That is outside the map."));
    }
    if (role == Role::PushWall && !isWall(wall)) {
        throw Refusal(Tr::tr("A push wall goes on a wall."));
    }
    if (role != Role::PushWall && (isSolid(wall) || (isDoor(wall) && role != Role::TurnPoint))) {
        throw Refusal(isDoor(wall) ? Tr::tr("There is a door in the way.") : Tr::tr("There is a wall in the way."));
    }
    requireVacant(plan, cell);
    map.setThing(cell, code, id);
    return *map.idAt(cell, Layer::Object);
}

ThingId place(MapSlot& map, KindId kind, const Spot& spot) {
    if (const auto lock = lockOfKind(kind)) {
        return placeDoor(map, doorCode(*lock, true), cellAt(spot, true), {});
    }
    if (raw(kind) <= 0 || raw(kind) > UINT16_MAX) {
        throw Refusal(Tr::tr("There is no object with the code %1.").arg(raw(kind)));
    }
    Placed placed = decode(static_cast<ThingCode>(kind), map.plan().family());
    // The game mishandles a standing dog.
    placed.patrols = placed.patrols || placed.type.code == things::dog;
    for (const Cell start : placed.type.role == Role::Start ? map.plan().withRole(Role::Start) : std::vector<Cell>()) {
        placed.heading = raw(kind) == raw(things::start) ? map.plan().thing(start).heading : placed.heading;
        map.setThing(start, things::nothing);
    }
    return placeObject(map, placed.code(), cellAt(spot, placed.type.role == Role::PushWall));
}

void move(MapSlot& map, Cell from, Layer layer, const Spot& to) {
    const ThingCode code = map.plan().code(from);
    const Cell cell = cellAt(to, layer == Layer::Door || code == things::pushWall);
    const std::optional<ThingId> id = map.idAt(from, layer);
    if (cell == from) {
        return;
    }
    if (layer == Layer::Door) {
        // A door that moves along a wall closes the gap behind it.
        const WallCode door = map.plan().wall(from);
        map.setWall(from, isWall(map.plan().wall(cell)) ? map.plan().wallAround(from) : floorFor(map.plan(), from));
        placeDoor(map, door, cell, id);
        return;
    }
    const bool isAmbush = map.plan().wall(from) == walls::ambush && map.plan().thing(from).type.role == Role::Enemy;
    remove(map, from, layer);
    placeObject(map, code, cell, id);
    if (isAmbush) {
        map.setWall(cell, walls::ambush);
    }
}

void remove(MapSlot& map, Cell cell, Layer layer) {
    const Plan plan = map.plan();
    if (layer == Layer::Door || (plan.wall(cell) == walls::ambush && plan.thing(cell).type.role == Role::Enemy)) {
        map.setWall(cell, floorFor(plan, cell));
    }
    if (layer == Layer::Object) {
        map.setThing(cell, things::nothing);
    }
}

WallCode floorFor(const Plan& plan, Cell cell) {
    const auto beside = plan.areaBeside(cell);
    return beside ? *beside : unusedArea(plan);
}

void carve(MapSlot& map, const CellSet& cells, WallCode painted) {
    const Plan plan = map.plan();
    const auto joined = std::ranges::find_if(cells, [&](Cell cell) { return plan.areaBeside(cell).has_value(); });
    const WallCode floor = isArea(painted)         ? painted
                           : joined != cells.end() ? *plan.areaBeside(*joined)
                                                   : unusedArea(plan);
    const auto isBuried = [&](Cell cell) {
        return std::ranges::all_of(compassPoints,
                                   [&](Heading side) { return isSolid(plan.wall(cell + stepTowards(side))); });
    };
    // A wall that another room shows already keeps its picture.
    for (const Cell cell : isWall(painted) ? cells : CellSet()) {
        for (const Cell rim : CellSet(Area::of(cell).grown(1).intersected(mapBounds))) {
            if (isWall(plan.wall(rim)) && isBuried(rim)) {
                map.setWall(rim, painted);
            }
        }
    }
    for (const Cell cell : cells) {
        map.setWall(cell, floor);
        if (plan.code(cell) == things::pushWall) {
            map.setThing(cell, things::nothing);
        }
    }
}

} // namespace stygian::wolf
