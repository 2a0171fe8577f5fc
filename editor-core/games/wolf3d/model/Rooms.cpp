#include "editor-core/games/wolf3d/model/Rooms.h"

#include <algorithm>
#include <set>

namespace stygian::wolf {
namespace {

using Room = std::vector<Cell>;

std::vector<WallCode> ordinaryAreas() {
    std::vector<WallCode> areas;
    for (int code = raw(walls::usualArea); code <= raw(walls::lastArea); ++code) {
        areas.push_back(static_cast<WallCode>(code));
    }
    return areas;
}

bool isSecretLiftFloor(const Plan& plan, Cell cell) {
    return plan.wall(cell) == walls::secretExit &&
           (plan.wall(cell + Cell{1, 0}) == walls::liftSwitch || plan.wall(cell - Cell{1, 0}) == walls::liftSwitch);
}

/// Floor that nobody stands on and no door leads to, such as that around a building.
bool isDeserted(const Plan& plan, const Room& room) {
    return std::ranges::none_of(room, [&](Cell cell) {
        return plan.code(cell) != things::nothing || std::ranges::any_of(compassPoints, [&](Heading side) {
                   return isDoor(plan.wall(cell + stepTowards(side)));
               });
    });
}

class AreaDealer {
public:
    bool claim(WallCode area, const Room& room) {
        const bool isFree = m_holders[area].empty();
        if (isFree) {
            m_holders[area].push_back(room.front());
        }
        return isFree;
    }

    /// A free one, or else the one whose rooms are furthest away. Says whether it is shared.
    std::pair<WallCode, bool> deal(const Room& room) {
        const auto distanceTo = [&](WallCode area) {
            int nearest = std::numeric_limits<int>::max();
            for (const Cell holder : m_holders[area]) {
                nearest = std::min(nearest, std::abs(holder.x - room.front().x) + std::abs(holder.y - room.front().y));
            }
            return nearest;
        };
        const WallCode area = std::ranges::max(ordinaryAreas(), {}, distanceTo);
        m_holders[area].push_back(room.front());
        return {area, m_holders[area].size() > 1};
    }

private:
    std::map<WallCode, std::vector<Cell>> m_holders;
};

} // namespace

std::vector<Room> roomsOf(const Plan& plan) {
    std::vector<bool> isSeen(mapCells().size());
    const auto enter = [&](Cell cell, Room& room) {
        if (mapBounds.contains(cell) && !isSeen[mapBounds.indexOf(cell)] &&
            (isFloor(plan.wall(cell)) || (isWall(plan.wall(cell)) && plan.code(cell) == things::pushWall))) {
            isSeen[mapBounds.indexOf(cell)] = true;
            room.push_back(cell);
        }
    };
    std::vector<Room> rooms;
    for (const Cell first : mapCells()) {
        Room room;
        enter(first, room);
        for (std::size_t next = 0; next < room.size(); ++next) {
            for (const Heading side : compassPoints) {
                enter(room[next] + stepTowards(side), room);
            }
        }
        std::erase_if(room, [&](Cell cell) { return !isFloor(plan.wall(cell)); });
        if (!room.empty()) {
            rooms.push_back(std::move(room));
        }
    }
    return rooms;
}

std::optional<WallCode> commonestArea(const Plan& plan, const Room& room) {
    std::map<WallCode, int> counts;
    for (const Cell cell : room) {
        if (isArea(plan.wall(cell)) && plan.wall(cell) != walls::secretExit) {
            ++counts[plan.wall(cell)];
        }
    }
    const auto commonest = std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; });
    return commonest != counts.end() ? std::optional(commonest->first) : std::nullopt;
}

FloorCodes floorCodesFor(const Plan& plan) {
    std::vector<Room> rooms = roomsOf(plan);
    std::erase_if(rooms, [&](const Room& room) { return isDeserted(plan, room); });
    std::ranges::stable_sort(rooms, std::greater(), &Room::size);
    FloorCodes result{.roomCount = static_cast<int>(rooms.size())};
    const auto lay = [&](const Room& room, WallCode area) {
        for (const Cell cell : room) {
            const WallCode floor = plan.wall(cell);
            if (floor != area && (isArea(floor) || isBlank(floor)) && !isSecretLiftFloor(plan, cell)) {
                result.codes[cell] = area;
            }
        }
    };
    AreaDealer dealer;
    std::vector<const Room*> homeless;
    for (const Room& room : rooms) {
        constexpr std::size_t largestLift = 4;
        const auto kept = commonestArea(plan, room);
        if (room.size() <= largestLift &&
            std::ranges::any_of(room, [&](Cell cell) { return isSecretLiftFloor(plan, cell); })) {
            lay(room, walls::secretExit);
        } else if (kept && dealer.claim(*kept, room)) {
            lay(room, *kept);
        } else {
            homeless.push_back(&room);
        }
    }
    for (const Room* room : homeless) {
        const auto [area, isShared] = dealer.deal(*room);
        lay(*room, area);
        result.sharingCount += int(isShared);
    }
    return result;
}

WallCode unusedArea(const Plan& plan) {
    std::map<WallCode, int> counts;
    for (const Cell cell : mapCells()) {
        ++counts[plan.wall(cell)];
    }
    return std::ranges::min(ordinaryAreas(), {}, [&](WallCode area) { return counts[area]; });
}

} // namespace stygian::wolf
