#include "editor-core/games/wolf3d/model/Walks.h"

#include "editor-core/games/wolf3d/model/LoadedMap.h"

#include <algorithm>

namespace stygian::wolf {
namespace {

bool isObstacle(const Plan& plan, Cell cell) {
    return isSolid(plan.wall(cell)) || plan.thing(cell).type.blocks;
}

class Walker {
public:
    explicit Walker(const Plan& plan) : m_plan(plan), m_isSeen(mapCells().size()) {}

    PlayerWalk from(Cell start) {
        enter(start);
        // The list grows while it is walked.
        std::size_t next = 0;
        while (next < m_cells.size()) {
            const Cell cell = m_cells[next++];
            takeKeys(cell);
            for (const Heading side : compassPoints) {
                step(cell + stepTowards(side), side);
            }
        }
        const bool findsExit = std::ranges::any_of(m_cells, [this](Cell cell) { return isExit(m_plan, cell); });
        return {CellSet(m_cells), {m_shutDoors.begin(), m_shutDoors.end()}, findsExit};
    }

private:
    void enter(Cell cell) {
        if (!m_isSeen[mapBounds.indexOf(cell)]) {
            m_isSeen[mapBounds.indexOf(cell)] = true;
            m_cells.push_back(cell);
        }
    }

    void takeKeys(Cell cell) {
        for (const Lock lock : {Lock::Gold, Lock::Silver}) {
            if (givesKey(m_plan, cell, lock) && m_opened.insert(lock).second) {
                for (const Cell door : std::exchange(m_shutDoors, {})) {
                    tryDoor(door);
                }
            }
        }
    }

    void tryDoor(Cell door) {
        if (m_opened.contains(lockOf(m_plan.wall(door)))) {
            enter(door);
        } else {
            m_shutDoors.insert(door);
        }
    }

    void step(Cell cell, Heading way) {
        if (!mapBounds.contains(cell)) {
            return;
        }
        const Cell behind = cell + stepTowards(way);
        const bool givesWay = m_plan.code(cell) == things::pushWall &&
                              (!isObstacle(m_plan, behind) || m_plan.code(behind) == things::pushWall);
        if (isDoor(m_plan.wall(cell))) {
            tryDoor(cell);
        } else if (givesWay || !isObstacle(m_plan, cell)) {
            enter(cell);
        }
    }

    const Plan& m_plan;
    std::vector<bool> m_isSeen;
    std::vector<Cell> m_cells;
    std::set<Lock> m_opened{Lock::None, Lock::Lift};
    std::set<Cell> m_shutDoors;
};

} // namespace

PlayerWalk walkFromStart(const Plan& plan) {
    const auto start = plan.start();
    return start ? Walker(plan).from(*start) : PlayerWalk();
}

bool isExit(const Plan& plan, Cell cell) {
    // The switch works only for someone who faces east or west.
    return plan.thing(cell).type.wins || plan.wall(cell + Cell{1, 0}) == walls::liftSwitch ||
           plan.wall(cell - Cell{1, 0}) == walls::liftSwitch;
}

bool givesKey(const Plan& plan, Cell cell, Lock lock) {
    return lock == Lock::Gold ? plan.code(cell) == things::goldKey || plan.thing(cell).type.dropsGoldKey
                              : lock == Lock::Silver && plan.code(cell) == things::silverKey;
}

std::vector<Cell> patrolRoute(const Plan& plan, Cell patrol) {
    std::vector<Cell> route{patrol};
    std::set<Cell> turns;
    Heading heading = plan.thing(patrol).heading;
    Cell cell = patrol;
    const bool opensDoors = plan.thing(patrol).type.code != things::dog;
    const auto isBarred = [&](Cell ahead) {
        return isObstacle(plan, ahead) || (!opensDoors && isDoor(plan.wall(ahead)));
    };
    while (!isBarred(cell + stepTowards(heading))) {
        cell = cell + stepTowards(heading);
        if (const Placed here = plan.thing(cell); here.type.role == Role::TurnPoint) {
            route.push_back(cell);
            if (!turns.insert(cell).second) {
                return route;
            }
            heading = here.heading;
        }
    }
    if (cell != route.back()) {
        route.push_back(cell);
    }
    return route;
}

CellSet pushWallRange(const Plan& plan) {
    constexpr int longestSlide = 3;
    const auto isJamb = [&](Cell cell) {
        return std::ranges::any_of(compassPoints, [&](Heading side) {
            const Cell door = cell + stepTowards(side);
            return isDoor(plan.wall(door)) && std::ranges::count(jambsOf(plan, door), cell) > 0;
        });
    };
    // The game pushes whatever it draws as a block.
    std::vector<Cell> pushed = plan.cellsWhere(
        [&](Cell cell) { return plan.code(cell) == things::pushWall && (!isFloor(plan.wall(cell)) || isJamb(cell)); });
    std::set<Cell> range(pushed.begin(), pushed.end());
    while (!pushed.empty()) {
        const Cell from = pushed.back();
        pushed.pop_back();
        for (const Heading way : compassPoints) {
            Cell cell = from + stepTowards(way);
            for (int step = 0; step < longestSlide && (!isObstacle(plan, cell) || plan.code(cell) == things::pushWall);
                 ++step, cell = cell + stepTowards(way)) {
                if (range.insert(cell).second && plan.code(cell) == things::pushWall) {
                    pushed.push_back(cell);
                }
            }
        }
    }
    return CellSet(std::vector<Cell>(range.begin(), range.end()));
}

} // namespace stygian::wolf
