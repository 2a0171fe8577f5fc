#include "editor-core/wolf3d/checks/MapRules.h"

#include "editor-core/io/Tr.h"
#include "editor-core/wolf3d/level/MapEdits.h"
#include "editor-core/wolf3d/model/Census.h"
#include "editor-core/wolf3d/model/Placing.h"
#include "editor-core/wolf3d/model/Walks.h"

#include <set>

namespace stygian::wolf {
namespace {

class Inspection {
public:
    Inspection(const Plan& plan, LevelId level, MapSlot& map, const WolfArt& art)
        : m_plan(plan), m_level(level), m_map(map), m_art(art), m_walk(walkFromStart(plan)) {}

    /// Causes come before their symptoms.
    std::vector<Problem> run() {
        checkStart();
        checkLimits();
        checkBorder();
        for (const Cell cell : m_plan.cellsWhere([this](Cell each) { return isDoor(m_plan.wall(each)); })) {
            checkDoor(cell);
        }
        checkFloors();
        checkWalls();
        for (const Cell cell : m_plan.occupied()) {
            checkObject(cell, m_plan.thing(cell));
        }
        checkWayOut();
        return std::move(m_problems);
    }

private:
    void report(Severity severity, const char* rule, std::optional<Cell> cell, const QString& message,
                std::optional<Fix> fix = {}) {
        m_problems.push_back({.rule = rule,
                              .severity = severity,
                              .level = m_level,
                              .cell = cell,
                              .message = message,
                              .fix = std::move(fix)});
    }

    Fix settingThing(const QString& label, Cell cell, ThingCode code) const {
        return {label, [&map = m_map, cell, code] { map.setThing(cell, code); }};
    }

    Fix settingWall(const QString& label, Cell cell, WallCode code) const {
        return {label, [&map = m_map, cell, code] { map.setWall(cell, code); }};
    }

    Fix assigningFloorCodes() const {
        return {Tr::tr("Assign floor codes"), [&map = m_map] { assignFloorCodes(map); }};
    }

    bool isInSight(Cell wall) const {
        return std::ranges::any_of(compassPoints,
                                   [&](Heading side) { return m_walk.cells.contains(wall + stepTowards(side)); });
    }

    void checkStart() {
        const std::vector<Cell> starts = m_plan.withRole(Role::Start);
        if (starts.empty()) {
            report(Severity::Error, "start-missing", {}, Tr::tr("The map has no start. Place one from the palette."));
        }
        for (std::size_t index = 0; index + 1 < starts.size(); ++index) {
            report(Severity::Warning, "start-repeated", starts[index],
                   Tr::tr("The game ignores this start, and takes the one at %1.").arg(starts.back().text()),
                   settingThing(Tr::tr("Remove this start"), starts[index], things::nothing));
        }
    }

    void checkLimits() {
        const Census census = Census::of(m_plan);
        const auto check = [this](const char* rule, int count, int most, const QString& message) {
            if (count > most) {
                report(Severity::Error, rule, {}, message.arg(count).arg(most));
            }
        };
        check("too-many-actors", census.actors, Census::mostActors,
              Tr::tr("There are %1 enemies and dead guards on the hardest setting. The game quits with more than %2."));
        check("too-many-objects", census.statics, Census::mostStatics,
              Tr::tr("There are %1 items and pieces of scenery. The game quits with more than %2."));
        check("too-many-doors", census.doors, Census::mostDoors,
              Tr::tr("There are %1 doors. The game quits with more than %2."));
    }

    void checkBorder() {
        const CellSet gaps = m_walk.cells.where([](Cell cell) { return !mapBounds.grown(-1).contains(cell); });
        if (!gaps.isEmpty()) {
            report(Severity::Warning, "border-open", gaps.byNumbers().front(),
                   Tr::tr("The player can reach %n open tile(s) on the border, and look out of the map.", nullptr,
                          gaps.count()),
                   Fix{Tr::tr("Wall up the border"), [&map = m_map, gaps] {
                           for (const Cell cell : gaps) {
                               map.setWall(cell, map.plan().wallAround(cell));
                           }
                       }});
        }
    }

    void checkDoor(Cell cell) {
        const WallCode door = m_plan.wall(cell);
        const bool eastWest = leadsEastWest(door);
        if (!m_plan.framesDoor(cell, eastWest)) {
            const bool fitsTurned = m_plan.framesDoor(cell, !eastWest);
            report(Severity::Warning, "door-without-frame", cell,
                   fitsTurned ? Tr::tr("This door is turned the wrong way for its walls.")
                              : Tr::tr("This door needs a wall on each side, or the player can walk around it."),
                   fitsTurned
                       ? std::optional(settingWall(Tr::tr("Turn the door"), cell, doorCode(lockOf(door), !eastWest)))
                       : std::nullopt);
        }
        const Cell ahead = stepTowards(eastWest ? Heading::East : Heading::North);
        for (const Cell side : {cell + ahead, cell - ahead}) {
            if (const WallCode floor = m_plan.wall(side); !isArea(floor)) {
                report(Severity::Error, "door-without-floor", cell,
                       Tr::tr("A door joins the areas on its two sides, and %1 has none: %2. Opening it corrupts the "
                              "game's memory.")
                           .arg(side.text(), nameOf(floor, m_plan.family())),
                       isFloor(floor)
                           ? std::optional(settingWall(Tr::tr("Lay plain floor there"), side, floorFor(m_plan, side)))
                           : std::nullopt);
                return;
            }
        }
    }

    void checkFloors() {
        for (const std::vector<Cell>& room : roomsOf(m_plan)) {
            if (std::ranges::any_of(room, [this](Cell cell) { return m_walk.cells.contains(cell); })) {
                checkRoom(room);
            }
        }
    }

    void checkRoom(const std::vector<Cell>& room) {
        if (const auto bad = std::ranges::find_if(room, [this](Cell cell) { return !isKnown(m_plan.wall(cell)); });
            bad != room.end()) {
            report(Severity::Error, "floor-without-area", *bad,
                   Tr::tr("This floor has the code %1, which is no area. Standing here corrupts the game's memory.")
                       .arg(raw(m_plan.wall(*bad))),
                   assigningFloorCodes());
        }
        std::optional<WallCode> first;
        for (const Cell cell : room) {
            const WallCode floor = m_plan.wall(cell);
            if (!isArea(floor) || floor == walls::secretExit) {
                continue;
            }
            if (floor != first.value_or(floor)) {
                report(Severity::Warning, "floor-codes-mixed", cell,
                       Tr::tr("This room has more than one floor code. Enemies on the other code hear nothing, and may "
                              "stand frozen or be invisible."),
                       assigningFloorCodes());
                return;
            }
            first = floor;
        }
    }

    /// Once for each code.
    void checkWalls() {
        std::set<WallCode> seen;
        for (const Cell cell : mapCells()) {
            const WallCode code = m_plan.wall(cell);
            if (!isSolid(code) || seen.contains(code) || !isInSight(cell)) {
                continue;
            }
            seen.insert(code);
            const auto hasPicture = [&](Facing facing) { return m_art.has(WolfArt::pageOf(raw(code), facing)); };
            if (!isWall(code) || raw(code) > wallCountOf(m_plan.family())) {
                report(Severity::Warning, "wall-unknown", cell,
                       Tr::tr("The game has no wall with the code %1, and shows a wrong picture.").arg(raw(code)));
            } else if (m_art.isAvailable() && !(hasPicture(Facing::NorthSouth) && hasPicture(Facing::EastWest))) {
                report(Severity::Error, "picture-missing", cell,
                       Tr::tr("VSWAP has no picture for “%1”. The game quits when it comes into view.")
                           .arg(nameOf(code, m_plan.family())));
            }
        }
    }

    void checkObject(Cell cell, const Placed& placed) {
        const ThingType& type = placed.type;
        const WallCode wall = m_plan.wall(cell);
        const Fix removing = settingThing(Tr::tr("Remove it"), cell, things::nothing);
        if (type.sprite && m_art.isAvailable() && !m_art.has(*type.sprite) && !isSolid(wall)) {
            report(Severity::Error, "picture-missing", cell,
                   Tr::tr("VSWAP has no picture for “%1”. The game quits when it comes into view.").arg(placed.name()));
        }
        if (type.role == Role::PushWall && !isWall(wall)) {
            report(Severity::Warning, "push-wall-misplaced", cell,
                   Tr::tr("There is no wall to push here, so this secret can never be found."), removing);
        } else if (isSolid(wall) && type.role != Role::PushWall && type.role != Role::Unknown) {
            report(type.role == Role::Start ? Severity::Error : Severity::Warning, "object-in-wall", cell,
                   Tr::tr("This lies inside a wall: %1.").arg(placed.name()),
                   type.role == Role::Start ? std::nullopt : std::optional(removing));
        } else if (type.isKill()) {
            checkEnemy(cell, placed);
        }
    }

    void checkEnemy(Cell cell, const Placed& enemy) {
        if (enemy.type.code == things::dog && !enemy.patrols) {
            Placed patrol = enemy;
            patrol.patrols = true;
            report(Severity::Error, "dog-standing", cell,
                   Tr::tr("The game makes no standing dog, and spoils the enemy before it instead."),
                   settingThing(Tr::tr("Let it patrol"), cell, patrol.code()));
        }
        if (enemy.patrols && isSolid(m_plan.wall(cell + stepTowards(enemy.heading)))) {
            report(Severity::Warning, "patrol-facing-wall", cell,
                   Tr::tr("This patrol begins by facing a wall, and the game moves it into that."));
        }
        if (m_plan.wall(cell) == walls::ambush && (enemy.patrols || enemy.type.role == Role::Boss)) {
            report(Severity::Warning, "ambush-misused", cell,
                   Tr::tr("Only a standing enemy can lie in ambush. This one gets no area, and may never wake."),
                   settingWall(Tr::tr("Lay plain floor there"), cell, floorFor(m_plan, cell)));
        } else if (m_plan.wall(cell) == walls::ambush && !m_plan.areaBeside(cell)) {
            report(Severity::Warning, "ambush-without-area", cell,
                   Tr::tr("An ambush takes the area of a floor beside it, and this one has none."));
        }
    }

    void checkWayOut() {
        if (m_walk.cells.isEmpty()) {
            return;
        }
        std::set<Lock> reported;
        for (const Cell door : m_walk.shutDoors) {
            const Lock lock = lockOf(m_plan.wall(door));
            if (!reported.insert(lock).second) {
                continue;
            }
            const std::vector<Cell> keys = m_plan.cellsWhere([&](Cell cell) { return givesKey(m_plan, cell, lock); });
            if (keys.empty()) {
                report(Severity::Warning, "key-missing", door,
                       Tr::tr("The map has no key for this %1.").arg(nameOf(lock)));
            } else {
                report(Severity::Warning, "key-unreachable", keys.front(),
                       Tr::tr("This key cannot be reached, so the door at %1 stays shut.").arg(door.text()));
            }
        }
        if (!m_walk.findsExit) {
            const std::vector<Cell> exits =
                m_plan.cellsWhere([this](Cell cell) { return !isSolid(m_plan.wall(cell)) && isExit(m_plan, cell); });
            if (exits.empty()) {
                report(
                    Severity::Warning, "exit-missing", {},
                    Tr::tr(
                        "The map has no exit. It needs a lift switch that the player can face to the east or west."));
            } else {
                report(Severity::Warning, "exit-unreachable", exits.front(),
                       Tr::tr("No exit can be reached from the start."));
            }
        }
    }

    Plan m_plan;
    LevelId m_level;
    MapSlot& m_map;
    const WolfArt& m_art;
    PlayerWalk m_walk;
    std::vector<Problem> m_problems;
};

} // namespace

std::vector<Problem> problemsOf(const Plan& plan, LevelId level, MapSlot& map, const WolfArt& art) {
    return Inspection(plan, level, map, art).run();
}

} // namespace stygian::wolf
