#include "editor-core/games/wolf3d/features/checks/MapRules.h"

#include "editor-core/games/wolf3d/features/checks/MapFixes.h"
#include "editor-core/games/wolf3d/model/LoadedMap.h"
#include "editor-core/games/wolf3d/model/MapTotals.h"
#include "editor-core/games/wolf3d/model/Rooms.h"
#include "editor-core/games/wolf3d/model/Walks.h"
#include "editor-core/io/Tr.h"

#include <set>

namespace stygian::wolf {
namespace {

class Inspection {
public:
    Inspection(const Plan& plan, LevelId level, MapSlot& map, const WolfArt& art)
        : m_plan(plan), m_level(level), m_map(map), m_art(art), m_walk(walkFromStart(plan)),
          m_pushWallRange(pushWallRange(plan)) {
        for (const Difficulty difficulty : difficulties) {
            m_loaded.emplace_back(plan, difficulty);
        }
    }

    /// Causes come before their symptoms.
    std::vector<Problem> run() {
        checkSlot();
        checkStart();
        checkLimits();
        checkBorder();
        for (const Cell cell : m_plan.cellsWhere([this](Cell each) { return isDoor(m_plan.wall(each)); })) {
            checkFrame(cell);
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

    /// The settings at which something that appears from `lowest` on is there.
    std::span<const LoadedMap> loadedFrom(Difficulty lowest) const { return std::span(m_loaded).subspan(raw(lowest)); }

    bool hasArea(Cell cell) const {
        return std::ranges::all_of(m_loaded, [cell](const LoadedMap& map) { return isArea(map.code(cell)); });
    }

    bool isInSight(Cell wall) const {
        return std::ranges::any_of(compassPoints,
                                   [&](Heading side) { return m_walk.cells.contains(wall + stepTowards(side)); });
    }

    void checkSlot() {
        if (raw(m_level) > loadedSlots) {
            report(Severity::Warning, "map-not-loaded", {},
                   Tr::tr("The game loads only the first %1 maps.").arg(loadedSlots));
        }
    }

    void checkStart() {
        const std::vector<Cell> starts = m_plan.withRole(Role::Start);
        if (starts.empty()) {
            report(Severity::Error, "start-missing", {}, Tr::tr("The map has no start. Place one from the palette."));
        }
        for (std::size_t index = 0; index + 1 < starts.size(); ++index) {
            report(Severity::Warning, "start-repeated", starts[index],
                   Tr::tr("The game ignores this start, and takes the one at %1.").arg(starts.back().text()),
                   removalFix(m_map, Tr::tr("Remove this start"), starts[index]));
        }
    }

    void checkLimits() {
        const MapTotals census = MapTotals::of(m_plan);
        const auto check = [this](const char* rule, int count, int most, const QString& message) {
            if (count > most) {
                report(Severity::Error, rule, {}, message.arg(count).arg(most));
            }
        };
        check("too-many-actors", census.actors, MapTotals::mostActors,
              Tr::tr("There are %1 enemies and dead guards on the hardest setting. The game quits with more than %2."));
        check("too-many-objects", census.statics, MapTotals::mostStatics,
              Tr::tr("There are %1 items and pieces of scenery. The game quits with more than %2."));
        check("too-many-doors", census.doors, MapTotals::mostDoors,
              Tr::tr("There are %1 doors. The game quits with more than %2."));
    }

    void checkBorder() {
        const CellSet gaps = m_walk.cells.where([](Cell cell) { return !mapBounds.grown(-1).contains(cell); });
        if (gaps.isEmpty()) {
            return;
        }
        const bool isInUse = std::ranges::any_of(gaps, [this](Cell cell) {
            return m_plan.code(cell) != things::nothing || isDoor(m_plan.wall(cell)) || m_pushWallRange.contains(cell);
        });
        std::map<Cell, WallCode> closing;
        for (const Cell cell : gaps) {
            closing[cell] = m_plan.wallAround(cell);
        }
        report(Severity::Warning, "border-open", gaps.byNumbers().front(),
               Tr::tr("The player can reach %n open tile(s) on the border, and look out of the map.", nullptr,
                      gaps.count()),
               isInUse ? std::nullopt : std::optional(wallFix(m_map, Tr::tr("Wall up the border"), closing)));
    }

    void checkFrame(Cell cell) {
        if (std::ranges::none_of(jambsOf(m_plan, cell), [this](Cell jamb) { return isFloor(m_plan.wall(jamb)); })) {
            return;
        }
        const WallCode door = m_plan.wall(cell);
        if (const bool turned = !leadsEastWest(door); m_plan.framesDoor(cell, turned)) {
            report(Severity::Warning, "door-without-frame", cell,
                   Tr::tr("This door is turned the wrong way for its walls."),
                   wallFix(m_map, Tr::tr("Turn the door"), {{cell, doorCode(lockOf(door), turned)}}));
        } else {
            report(Severity::Warning, "door-without-frame", cell,
                   Tr::tr("This door needs a wall on each side, or the player can walk around it."));
        }
    }

    void checkDoor(Cell cell) {
        DoorState worst = DoorState::Works;
        for (const LoadedMap& map : m_loaded) {
            worst = std::max(worst, map.stateOf(cell));
        }
        const bool isWalledIn = std::ranges::all_of(compassPoints, [&](Heading side) {
            const Cell beside = cell + stepTowards(side);
            return isSolid(m_plan.wall(beside)) && m_plan.code(beside) == things::nothing;
        });
        switch (worst) {
        case DoorState::Works:
            break;
        case DoorState::Invisible:
            report(Severity::Warning, "door-invisible", cell,
                   Tr::tr("The ambush floor to its west or north makes this door invisible. It still blocks, and only "
                          "enemies can open it."));
            break;
        case DoorState::Jammed:
            report(Severity::Error, "door-beside-door", cell,
                   Tr::tr("The door at %1 puts its jamb on this one, which then corrupts the game's memory when used.")
                       .arg(doorJamming(m_plan, cell)->text()));
            break;
        case DoorState::WithoutArea:
            reportMissingArea(cell, isWalledIn ? Severity::Warning : Severity::Error);
            break;
        }
    }

    void reportMissingArea(Cell door, Severity severity) {
        const auto [first, second] = openSidesOf(m_plan, door);
        const Cell side = hasArea(first) ? second : first;
        const WallCode floor = m_plan.wall(side);
        const bool isSpare = isBlank(floor) || (floor == walls::ambush && !m_plan.thing(side).type.isKill());
        report(severity, "door-without-floor", door,
               Tr::tr("A door joins the areas on its two sides, and %1 has none: %2. Opening it corrupts the "
                      "game's memory.")
                   .arg(side.text(), nameOf(floor, m_plan.family())),
               isSpare ? std::optional(floorFix(m_map, Tr::tr("Lay plain floor there"), {side})) : std::nullopt);
    }

    void checkFloors() {
        for (const std::vector<Cell>& room : roomsOf(m_plan)) {
            if (std::ranges::any_of(room, [this](Cell cell) { return m_walk.cells.contains(cell); })) {
                checkRoom(room);
            }
        }
    }

    void checkRoom(const std::vector<Cell>& room) {
        const auto floorsWhere = [&](const auto& holds) {
            std::vector<Cell> cells;
            std::ranges::copy_if(room, std::back_inserter(cells), [&](Cell cell) { return holds(m_plan.wall(cell)); });
            return cells;
        };
        const QString laying = Tr::tr("Give it the room's floor code");
        const std::vector<Cell> blank = floorsWhere(isBlank);
        if (const auto bad = blank.empty() ? floorsWhere(std::not_fn(isKnown)) : blank; !bad.empty()) {
            report(Severity::Error, "floor-without-area", bad.front(),
                   Tr::tr("This floor has the code %1, which is no area. Standing here corrupts the game's memory.")
                       .arg(raw(m_plan.wall(bad.front()))),
                   blank.empty() ? std::nullopt : std::optional(floorFix(m_map, laying, blank)));
        }
        const std::optional<WallCode> usual = commonestArea(m_plan, room);
        const std::vector<Cell> strays =
            floorsWhere([&](WallCode floor) { return isArea(floor) && floor != walls::secretExit && floor != usual; });
        if (!strays.empty()) {
            report(Severity::Warning, "floor-codes-mixed", strays.front(),
                   Tr::tr("This room has more than one floor code. Enemies on the other code hear nothing, and may "
                          "stand frozen or be invisible."),
                   isAreaInUse(strays) ? std::nullopt : std::optional(floorFix(m_map, laying, strays)));
        }
        const auto lost = std::ranges::find_if(room, [this](Cell cell) {
            return m_plan.wall(cell) == walls::ambush && !m_plan.thing(cell).type.isKill() && !hasArea(cell);
        });
        if (lost != room.end()) {
            reportAmbushWithoutArea(*lost);
        }
    }

    /// Whether an enemy or a door anywhere has the area of one of these floors, so that a designer may have meant it.
    bool isAreaInUse(const std::vector<Cell>& floors) const {
        std::set<WallCode> areas;
        for (const Cell cell : floors) {
            areas.insert(m_plan.wall(cell));
        }
        return std::ranges::any_of(mapCells(), [&](Cell cell) {
            const auto hasOne = [&](Cell at) {
                return std::ranges::any_of(m_loaded,
                                           [&](const LoadedMap& map) { return areas.contains(map.code(at)); });
            };
            return isDoor(m_plan.wall(cell))
                       ? std::ranges::any_of(openSidesOf(m_plan, cell), hasOne)
                       : m_plan.code(cell) != things::nothing && m_plan.thing(cell).type.isKill() && hasOne(cell);
        });
    }

    void reportAmbushWithoutArea(Cell cell) {
        report(Severity::Warning, "ambush-without-area", cell,
               Tr::tr("An ambush takes the area of a floor beside it, and this one has none."));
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
        const Fix removing = removalFix(m_map, Tr::tr("Remove it"), cell);
        if (type.sprite && m_art.isAvailable() && !m_art.has(*type.sprite) && !isSolid(wall)) {
            report(Severity::Error, "picture-missing", cell,
                   Tr::tr("VSWAP has no picture for “%1”. The game quits when it comes into view.").arg(placed.name()));
        }
        if (type.role == Role::PushWall && !m_pushWallRange.contains(cell)) {
            report(Severity::Warning, "push-wall-misplaced", cell,
                   Tr::tr("There is no wall to push here, so this secret can never be found."), removing);
        } else if (isSolid(wall) && type.role != Role::PushWall && type.role != Role::Unknown) {
            // The game lets the player walk through a wall that has held an actor, and maps are built on that.
            const bool mayMatter = type.role == Role::Start || type.isActor();
            report(type.role == Role::Start ? Severity::Error : Severity::Warning, "object-in-wall", cell,
                   Tr::tr("This lies inside a wall: %1.").arg(placed.name()),
                   mayMatter ? std::nullopt : std::optional(removing));
        } else if (type.isKill()) {
            checkEnemy(cell, placed);
        }
    }

    void checkEnemy(Cell cell, const Placed& enemy) {
        if (enemy.type.code == things::dog && !enemy.patrols) {
            Placed patrol = enemy;
            patrol.patrols = true;
            const Cell ahead = cell + stepTowards(enemy.heading);
            const bool canPatrol = isArea(m_plan.wall(cell)) && isFloor(m_plan.wall(ahead)) &&
                                   !m_plan.thing(ahead).type.blocks && !m_plan.thing(ahead).type.isActor();
            report(Severity::Error, "dog-standing", cell,
                   Tr::tr("The game makes no standing dog, and spoils the enemy before it instead."),
                   canPatrol ? thingFix(m_map, Tr::tr("Let it patrol"), cell, patrol.code())
                             : thingFix(m_map, Tr::tr("Remove it"), cell, things::nothing));
        }
        if (enemy.patrols && isSolid(m_plan.wall(cell + stepTowards(enemy.heading)))) {
            report(Severity::Warning, "patrol-facing-wall", cell,
                   Tr::tr("This patrol begins by facing a wall, and the game moves it into that."));
        }
        if (m_plan.wall(cell) == walls::ambush && (enemy.patrols || enemy.type.role == Role::Boss)) {
            report(Severity::Warning, "ambush-misused", cell,
                   Tr::tr("Only a standing enemy can lie in ambush. This one gets no area, and may never wake."),
                   floorFix(m_map, Tr::tr("Lay plain floor there"), {cell}));
        } else if (m_plan.wall(cell) == walls::ambush &&
                   std::ranges::any_of(loadedFrom(enemy.difficulty),
                                       [cell](const LoadedMap& map) { return !isArea(map.areaOfEnemy(cell)); })) {
            reportAmbushWithoutArea(cell);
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
    CellSet m_pushWallRange;
    /// By difficulty.
    std::vector<LoadedMap> m_loaded;
    std::vector<Problem> m_problems;
};

} // namespace

std::vector<Problem> problemsOf(const Plan& plan, LevelId level, MapSlot& map, const WolfArt& art) {
    return Inspection(plan, level, map, art).run();
}

} // namespace stygian::wolf
