#include "editor-core/games/wolf3d/model/Regions.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <QJsonArray>

namespace stygian::wolf {
namespace {

struct CarriedTile {
    Cell cell;
    WallCode wall{};
    ThingCode thing{};
    std::optional<ThingId> doorId;
    std::optional<ThingId> thingId;
};

void layDown(MapSlot& map, const std::vector<CarriedTile>& tiles, const CellMap& cellMap) {
    if (!mapBounds.contains(cellMap(cellMap.source))) {
        throw Refusal(Tr::tr("That would reach beyond the map."));
    }
    const Orientation orientation = cellMap.orientation;
    for (const CarriedTile& tile : tiles) {
        const Cell cell = cellMap(tile.cell);
        Placed placed = decode(tile.thing, map.plan().family());
        placed.heading = orientation.apply(placed.heading);
        const bool turnsDoor = isDoor(tile.wall) && orientation.swapsSides();
        map.setWall(cell, turnsDoor ? doorCode(lockOf(tile.wall), !leadsEastWest(tile.wall)) : tile.wall, tile.doorId);
        map.setThing(cell, placed.code(), tile.thingId);
    }
}

} // namespace

Clip copy(const Plan& plan, const CellSet& cells) {
    QJsonArray wallCodes;
    QJsonArray thingCodes;
    for (const Cell cell : cells) {
        wallCodes.append(raw(plan.wall(cell)));
        thingCodes.append(raw(plan.code(cell)));
    }
    return {gameId, cells, {{"walls", wallCodes}, {"things", thingCodes}}};
}

QStringList paste(MapSlot& map, const Clip& clip, Cell corner) {
    if (clip.gameId != gameId) {
        throw Refusal(Tr::tr("It was copied from another game."));
    }
    const CellMap cellMap = clip.mapTo(corner);
    const CellSet covered = cellMap(clip.cells);
    const auto start = map.plan().start();
    const bool keepsStart = start && !covered.contains(*start);
    const QJsonArray wallCodes = clip.content["walls"].toArray();
    const QJsonArray thingCodes = clip.content["things"].toArray();
    QStringList notes;
    std::vector<CarriedTile> tiles;
    for (const Cell cell : clip.cells) {
        const auto index = std::ssize(tiles);
        CarriedTile& tile = tiles.emplace_back(
            CarriedTile{cell, static_cast<WallCode>(jsonNumber(wallCodes.at(index), 0, UINT16_MAX, "walls")),
                        static_cast<ThingCode>(jsonNumber(thingCodes.at(index), 0, UINT16_MAX, "things"))});
        if (keepsStart && decode(tile.thing, map.plan().family()).type.role == Role::Start) {
            tile.thing = things::nothing;
            notes = QStringList{Tr::tr("The start was left out, since the map has one.")};
        }
    }
    layDown(map, tiles, cellMap);
    return notes;
}

void rearrange(MapSlot& map, const CellSet& cells, const CellMap& cellMap) {
    const Plan plan = map.plan();
    std::vector<CarriedTile> tiles;
    for (const Cell cell : cells) {
        tiles.push_back(
            {cell, plan.wall(cell), plan.code(cell), map.idAt(cell, Layer::Door), map.idAt(cell, Layer::Object)});
    }
    const WallCode filling = plan.wallAround(cells.bounds().first());
    for (const Cell cell : cells) {
        map.setWall(cell, filling);
        map.setThing(cell, things::nothing);
    }
    layDown(map, tiles, cellMap);
}

} // namespace stygian::wolf
