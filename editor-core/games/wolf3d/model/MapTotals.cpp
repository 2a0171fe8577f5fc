#include "editor-core/games/wolf3d/model/MapTotals.h"

namespace stygian::wolf {

MapTotals MapTotals::of(const Plan& plan, Difficulty difficulty) {
    // The engine takes all of these for statics, also those that it has no picture for.
    constexpr ThingCode firstStatic{23};
    constexpr ThingCode lastStatic{74};
    MapTotals census;
    for (const Cell cell : mapCells()) {
        census.doors += int(isDoor(plan.wall(cell)));
        const ThingCode code = plan.code(cell);
        if (code == things::nothing) {
            continue;
        }
        if (const Placed placed = plan.thing(cell); placed.difficulty <= difficulty) {
            census.actors += int(placed.type.isActor());
            census.statics += int(code >= firstStatic && code <= lastStatic);
            census.kills += int(placed.type.isKill());
            census.treasure += int(placed.type.role == Role::Treasure);
            census.secrets += int(placed.type.role == Role::PushWall);
        }
    }
    return census;
}

} // namespace stygian::wolf
