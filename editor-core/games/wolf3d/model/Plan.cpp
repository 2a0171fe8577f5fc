#include "editor-core/games/wolf3d/model/Plan.h"

namespace stygian::wolf {

const std::vector<Cell>& mapCells() {
    static const std::vector<Cell> cells = CellSet(mapBounds).byNumbers();
    return cells;
}

std::vector<Cell> Plan::occupied() const {
    return cellsWhere([this](Cell cell) { return code(cell) != things::nothing; });
}

std::vector<Cell> Plan::withRole(Role role) const {
    return cellsWhere([&](Cell cell) { return code(cell) != things::nothing && thing(cell).type.role == role; });
}

std::optional<Cell> Plan::start() const {
    const std::vector<Cell> starts = withRole(Role::Start);
    return starts.empty() ? std::nullopt : std::optional(starts.back());
}

std::optional<WallCode> Plan::areaBeside(Cell cell) const {
    for (const Heading side : {Heading::West, Heading::South, Heading::North, Heading::East}) {
        if (const WallCode beside = wall(cell + stepTowards(side)); isArea(beside)) {
            return beside;
        }
    }
    return std::nullopt;
}

WallCode Plan::wallAround(Cell cell) const {
    std::map<WallCode, int> counts;
    for (int radius = 1; radius <= 2 && counts.empty(); ++radius) {
        for (const Cell nearby : CellSet(Area::of(cell).grown(radius).intersected(mapBounds))) {
            if (isWall(wall(nearby)) && wall(nearby) != walls::liftSwitch) {
                ++counts[wall(nearby)];
            }
        }
    }
    const auto commonest = std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; });
    return commonest != counts.end() ? commonest->first : walls::greyStone;
}

bool Plan::framesDoor(Cell cell, bool eastWest) const {
    const Cell aside = stepTowards(eastWest ? Heading::North : Heading::East);
    return isSolid(wall(cell + aside)) && isSolid(wall(cell - aside));
}

} // namespace stygian::wolf
