#include "editor-core/games/wolf3d/model/LoadedMap.h"

#include <algorithm>

namespace stygian::wolf {
namespace {

std::array<Cell, 2> cellsAround(Cell cell, bool eastWest) {
    const Cell step = stepTowards(eastWest ? Heading::East : Heading::South);
    return {cell - step, cell + step};
}

} // namespace

std::array<Cell, 2> openSidesOf(const Plan& plan, Cell door) {
    return cellsAround(door, leadsEastWest(plan.wall(door)));
}

std::array<Cell, 2> jambsOf(const Plan& plan, Cell door) {
    return cellsAround(door, !leadsEastWest(plan.wall(door)));
}

std::optional<Cell> doorJamming(const Plan& plan, Cell door) {
    for (const Heading side : {Heading::East, Heading::South}) {
        if (const Cell later = door + stepTowards(side);
            isDoor(plan.wall(later)) && jambsOf(plan, later).front() == door) {
            return later;
        }
    }
    return std::nullopt;
}

LoadedMap::LoadedMap(const Plan& plan, Difficulty difficulty)
    : m_plan(plan), m_codes(mapCells().size()), m_isWiped(mapCells().size()) {
    std::vector<Cell> ambushes;
    for (const Cell cell : mapCells()) {
        const WallCode stored = plan.wall(cell);
        const WallCode taken = isDoor(stored) ? code(openSidesOf(plan, cell).front()) : stored;
        m_codes[mapBounds.indexOf(cell)] = taken;
        if (taken == walls::ambush) {
            ambushes.push_back(cell);
        }
    }
    for (const Cell cell : ambushes) {
        const Placed placed = plan.thing(cell);
        if (placed.type.role == Role::Enemy && !placed.patrols && placed.difficulty <= difficulty) {
            settleAmbush(cell);
        }
    }
    m_codesUnderEnemies = m_codes;
    for (const Cell cell : ambushes) {
        if (code(cell) == walls::ambush) {
            settleAmbush(cell);
        }
    }
}

void LoadedMap::settleAmbush(Cell cell) {
    m_isWiped[mapBounds.indexOf(cell)] = true;
    for (const Heading side : {Heading::West, Heading::South, Heading::North, Heading::East}) {
        if (const WallCode beside = code(cell + stepTowards(side)); beside >= walls::firstArea) {
            m_codes[mapBounds.indexOf(cell)] = beside;
            return;
        }
    }
}

WallCode LoadedMap::code(Cell cell) const {
    return mapBounds.contains(cell) ? m_codes[mapBounds.indexOf(cell)] : walls::greyStone;
}

WallCode LoadedMap::areaOfEnemy(Cell cell) const {
    return m_codesUnderEnemies[mapBounds.indexOf(cell)];
}

DoorState LoadedMap::stateOf(Cell door) const {
    if (!std::ranges::all_of(openSidesOf(m_plan, door), [this](Cell side) { return isArea(code(side)); })) {
        return DoorState::WithoutArea;
    }
    if (m_isWiped[mapBounds.indexOf(door)]) {
        return DoorState::Invisible;
    }
    return doorJamming(m_plan, door) ? DoorState::Jammed : DoorState::Works;
}

} // namespace stygian::wolf
