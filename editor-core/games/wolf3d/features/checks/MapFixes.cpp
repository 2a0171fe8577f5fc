#include "editor-core/games/wolf3d/features/checks/MapFixes.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/wolf3d/model/LoadedMap.h"
#include "editor-core/games/wolf3d/model/Rooms.h"
#include "editor-core/games/wolf3d/model/Walks.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::wolf {
namespace {

void requireSameDoors(const Plan& before, const LoadedMap& was, const Plan& after, const LoadedMap& is) {
    for (const Cell door : before.cellsWhere([&](Cell cell) { return isDoor(before.wall(cell)); })) {
        const auto keepsArea = [&](Cell side) { return was.code(side) == is.code(side); };
        if (was.stateOf(door) <= DoorState::Invisible &&
            (before.wall(door) != after.wall(door) || was.stateOf(door) != is.stateOf(door) ||
             !std::ranges::all_of(openSidesOf(before, door), keepsArea))) {
            throw Refusal(Tr::tr("That would change the door at %1, which works.").arg(door.text()));
        }
    }
}

void requireSameEnemies(const Plan& before, const LoadedMap& was, const Plan& after, const LoadedMap& is) {
    for (const Cell cell : before.occupied()) {
        const Placed enemy = before.thing(cell);
        const bool isStandingDog = enemy.type.code == things::dog && !enemy.patrols;
        if (enemy.type.isKill() && !isStandingDog && isArea(was.areaOfEnemy(cell)) &&
            (before.wall(cell) != after.wall(cell) || was.areaOfEnemy(cell) != is.areaOfEnemy(cell) ||
             (enemy.patrols && patrolRoute(before, cell) != patrolRoute(after, cell)))) {
            throw Refusal(Tr::tr("That would change how the enemy at %1 behaves.").arg(cell.text()));
        }
    }
}

void requireSameReach(const Plan& before, const Plan& after) {
    const PlayerWalk was = walkFromStart(before);
    const PlayerWalk is = walkFromStart(after);
    for (const Cell cell : was.cells) {
        const bool isWalledUp = isSolid(after.wall(cell)) && before.code(cell) == things::nothing;
        if (!is.cells.contains(cell) && (!isWalledUp || (was.findsExit && !is.findsExit))) {
            throw Refusal(Tr::tr("That would cut the player off from %1.").arg(cell.text()));
        }
    }
}

Fix carefulFix(MapSlot& map, const QString& label, std::function<void()> edit) {
    return {label, [&map, edit = std::move(edit)] {
                const Bytes planes = map.content()->content.planes;
                const Plan before(planes, map.plan().family());
                edit();
                const Plan after = map.plan();
                for (const Difficulty difficulty : difficulties) {
                    const LoadedMap was(before, difficulty);
                    const LoadedMap is(after, difficulty);
                    requireSameDoors(before, was, after, is);
                    requireSameEnemies(before, was, after, is);
                }
                requireSameReach(before, after);
            }};
}

WallCode areaOfRoomAt(const Plan& plan, Cell cell) {
    for (const std::vector<Cell>& room : roomsOf(plan)) {
        if (const auto area = std::ranges::count(room, cell) > 0 ? commonestArea(plan, room) : std::nullopt) {
            return *area;
        }
    }
    return unusedArea(plan);
}

} // namespace

Fix wallFix(MapSlot& map, const QString& label, std::map<Cell, WallCode> codes) {
    return carefulFix(map, label, [&map, codes = std::move(codes)] {
        for (const auto& [cell, code] : codes) {
            map.setWall(cell, code);
        }
    });
}

Fix thingFix(MapSlot& map, const QString& label, Cell cell, ThingCode code) {
    return carefulFix(map, label, [&map, cell, code] { map.setThing(cell, code); });
}

Fix floorFix(MapSlot& map, const QString& label, std::vector<Cell> cells) {
    return carefulFix(map, label, [&map, cells = std::move(cells)] {
        const WallCode area = areaOfRoomAt(map.plan(), cells.front());
        for (const Cell cell : cells) {
            map.setWall(cell, area);
        }
    });
}

Fix removalFix(MapSlot& map, const QString& label, Cell cell) {
    return {label, [&map, cell] { map.setThing(cell, things::nothing); }};
}

} // namespace stygian::wolf
