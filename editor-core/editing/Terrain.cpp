#include "editor-core/editing/Terrain.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <set>

namespace stygian {
namespace {

bool isRockAt(const Level& level, Cell cell) {
    return level.look(cell).shape == CellShape::Solid;
}

/// The corner that would be open if the cell became a diagonal: in a room's corner, or at a corner of rock that juts
/// out.
std::optional<Heading> smoothableCorner(const Level& level, Cell cell) {
    const CellLook own = level.look(cell);
    for (const Heading side : compassPoints) {
        const Heading corner = turned(side, 1);
        const auto lookAt = [&](int eighths) { return level.look(cell + stepTowards(turned(corner, eighths))); };
        const auto isFloor = [&](int eighths) { return lookAt(eighths).shape == CellShape::Open; };
        const bool isBackedByRock = lookAt(3).shape == CellShape::Solid && lookAt(-3).shape == CellShape::Solid;
        const bool isLevel = lookAt(1).height == lookAt(-1).height;
        if (isBackedByRock && isFloor(1) && isFloor(-1) &&
            (own.shape == CellShape::Open || (own.shape == CellShape::Solid && isFloor(0) && isLevel))) {
            return corner;
        }
    }
    return std::nullopt;
}

const CellField& requireShapingField(Level& level, QStringView id) {
    const CellField* field = findField(level.cellFields(), id);
    return field != nullptr ? *field : throw Refusal(Tr::tr("The tiles of this game have no heights or diagonals."));
}

bool hasWallTowards(const Level& level, Cell cell, Heading wall) {
    const CellLook own = level.look(cell);
    if (raw(wall) % 2 != 0) {
        return openCorner(own.shape) == opposite(wall);
    }
    const CellLook ahead = level.look(cell + stepTowards(wall));
    return isOpenTowards(own.shape, wall) && (!isOpenTowards(ahead.shape, opposite(wall)) || ahead.height > own.height);
}

} // namespace

void setShape(Level& level, Cell cell, CellShape shape) {
    requireShapingField(level, cellField::type).assign(cell, raw(shape));
}

void setHeight(Level& level, Cell cell, int height) {
    requireShapingField(level, cellField::height).assign(cell, height);
}

void carve(Level& level, const CellSet& cells, Brush brush, std::uint32_t seed) {
    const CellSet rock = cells.within(level.bounds().grown(-1)).where([&](Cell cell) { return isRockAt(level, cell); });
    if (findField(level.cellFields(), cellField::type) == nullptr) {
        FieldValues painted;
        for (const auto& [id, property] : brush.properties) {
            painted.emplace(id, property.values.front());
        }
        auto* blocks = level.ability<Blocks>();
        if (blocks == nullptr) {
            throw Refusal(Tr::tr("This game has no rock to carve."));
        }
        blocks->carve(rock, painted);
        return;
    }
    for (const QStringView id : {cellField::height, cellField::floorTexture, cellField::wallTexture}) {
        brush[id].isTicked = true;
    }
    brush[cellField::type] = {true, {raw(CellShape::Open)}};
    brush.paint(level, rock, seed);
}

void smoothCorners(Level& level, const CellSet& cells) {
    requireShapingField(level, cellField::type);
    std::set<Cell> doors;
    for (const Thing& thing : level.things()) {
        if (thing.category == Category::Door) {
            doors.insert(thing.cell);
        }
    }
    // Rooms first: on a zigzag wall, doing both kinds would only move the zigzag.
    for (const bool inRock : {false, true}) {
        std::vector<std::pair<Cell, Heading>> corners;
        for (const Cell cell : cells.within(level.bounds().grown(-1))) {
            const auto isDoorway = [&](Heading side) {
                return doors.contains(cell) || doors.contains(cell + stepTowards(side));
            };
            const auto corner = isRockAt(level, cell) == inRock ? smoothableCorner(level, cell) : std::nullopt;
            if (corner && std::ranges::none_of(compassPoints, isDoorway)) {
                corners.emplace_back(cell, *corner);
            }
        }
        for (const auto& [cell, corner] : corners) {
            if (inRock) {
                Brush::carving(level, cell + stepTowards(turned(corner, 1))).paint(level, CellSet(Area::of(cell)), 0);
            }
            setShape(level, cell, shapeFacing(corner));
        }
    }
}

void layIncline(Level& level, Cell from, Cell to, Incline incline, const Brush& brush, std::uint32_t seed) {
    requireShapingField(level, cellField::height);
    const Area area = Area::spanning(from, to);
    carve(level, CellSet(area), brush, seed);
    if (level.look(from).height > level.look(to).height) {
        std::swap(from, to);
    }
    const int base = level.look(from).height;
    const int rise = level.look(to).height - base;
    const bool runsEast = area.width > area.height;
    const Heading up =
        runsEast ? (to.x > from.x ? Heading::East : Heading::West) : (to.y > from.y ? Heading::North : Heading::South);
    const int length = (runsEast ? area.width : area.height) - 2;
    const int needed = incline == Incline::Ramp ? rise : rise - 1;
    if (rise == 0) {
        throw Refusal(Tr::tr("Drag from one floor to another that is higher or lower."));
    }
    if (length < needed) {
        throw Refusal(Tr::tr("That rise needs %n tile(s) between its ends.", nullptr, needed));
    }
    for (const Cell cell : CellSet(area).within(level.bounds().grown(-1))) {
        const int along = std::abs(runsEast ? cell.x - from.x : cell.y - from.y);
        if (along == 0 || along > length) {
            continue;
        }
        const auto heightAfter = [&](int tiles, int parts) { return base + (2 * rise * tiles + parts) / (2 * parts); };
        const int height = incline == Incline::Ramp ? heightAfter(along - 1, length) : heightAfter(along, length + 1);
        const bool slopes = incline == Incline::Ramp && heightAfter(along, length) > height;
        setHeight(level, cell, height);
        setShape(level, cell, slopes ? shapeFacing(up) : CellShape::Open);
    }
}

bool areAlike(Level& level, const Brush& brush, Cell a, Cell b) {
    // Blocks differ from each other, as plain rock does not.
    const CellLook look = level.look(a);
    if ((look.shape == CellShape::Solid) != isRockAt(level, b)) {
        return false;
    }
    if (look.shape == CellShape::Solid && !look.isBlock()) {
        return true;
    }
    return std::ranges::all_of(level.cellFields(), [&](const CellField& field) {
        return !brush.isTicked(field.id) || field.get(a) == field.get(b);
    });
}

CellSet floodFrom(Level& level, const Brush& brush, Cell start) {
    const Area bounds = level.surroundings(start);
    std::vector<bool> isSeen(bounds.width * bounds.height);
    std::vector<Cell> cells;
    const auto visit = [&](Cell cell) {
        if (bounds.contains(cell) && !isSeen[bounds.indexOf(cell)] && areAlike(level, brush, start, cell)) {
            isSeen[bounds.indexOf(cell)] = true;
            cells.push_back(cell);
        }
    };
    visit(start);
    for (std::size_t next = 0; next < cells.size();) {
        const Cell cell = cells[next++];
        for (const Heading side : compassPoints) {
            const Cell neighbour = cell + stepTowards(side);
            if (isRockAt(level, cell) || (isOpenTowards(level.look(cell).shape, side) &&
                                          isOpenTowards(level.look(neighbour).shape, opposite(side)))) {
                visit(neighbour);
            }
        }
    }
    return CellSet(std::move(cells));
}

CellSet wallRunThrough(const Level& level, Cell start, Heading wall) {
    std::vector<Cell> cells{start};
    for (const int turn : {2, -2}) {
        const Cell step = stepTowards(turned(wall, turn));
        for (Cell cell = start + step; hasWallTowards(level, cell, wall); cell = cell + step) {
            cells.push_back(cell);
        }
    }
    return CellSet(std::move(cells));
}

} // namespace stygian
