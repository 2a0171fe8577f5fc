#include "editor-core/games/underworld/features/savegame/Automap.h"

#include "editor-core/games/underworld/project/UwLevel.h"

namespace stygian::uw {
namespace {

constexpr BitField mappedShapeBits{0, 0, 4};

constexpr BitField mappedTerrainBits(Edition edition) {
    return {0, edition == Edition::Uw1 ? 4 : 6, 2};
}
constexpr BitField mappedFeatureBits(Edition edition) {
    return {0, edition == Edition::Uw1 ? 6 : 4, 2};
}

} // namespace

MappedTile MappedTile::fromByte(Edition edition, std::uint8_t byte) {
    // The higher values are for tiles that were in view, and that the game does not draw yet.
    const int shape = mappedShapeBits.extract(byte);
    return {shape <= raw(CellShape::RisesWest) ? static_cast<CellShape>(shape) : CellShape::Solid,
            static_cast<Terrain>(mappedTerrainBits(edition).extract(byte)),
            static_cast<MapFeature>(mappedFeatureBits(edition).extract(byte))};
}

MappedTile MappedTile::seenIn(const UwLevel& level, const GameArt& art, Cell cell) {
    const int floor = level.tiles().get(cell, tileBits::floor);
    MappedTile tile{level.tiles().shape(cell), art.floorTerrain(level.mapping().texture(TextureRole::Floor, floor))};
    for (const Slot slot : level.objects().onTile(cell)) {
        const ItemId item = level.objects().item(slot);
        tile.feature = isDoor(item) ? MapFeature::Door : item == items::bridge ? MapFeature::Bridge : tile.feature;
    }
    return tile;
}

std::uint8_t MappedTile::toByte(Edition edition) const {
    return static_cast<std::uint8_t>(
        mappedFeatureBits(edition).insert(mappedTerrainBits(edition).insert(raw(shape), raw(terrain)), raw(feature)));
}

MappedTile mappedTile(UwLevel& level, Cell cell) {
    const Buffer& automap = level.automapBlock();
    const std::size_t index = TileMap::bounds.indexOf(cell);
    return index < automap.size() ? MappedTile::fromByte(level.edition(), automap.bytes()[index]) : MappedTile();
}

void revealOnAutomap(UwLevel& level, Area area) {
    // The game draws no tile of the border.
    const CellSet open = CellSet(area.intersected(level.bounds().grown(-1))).where([&](Cell cell) {
        return !level.tiles().isSolid(cell);
    });
    if (open.isEmpty()) {
        return;
    }
    Bytes automap = toBytes(level.automapBlock().bytes());
    automap.resize(layout::automapSize);
    for (const Cell cell : open) {
        MappedTile tile = MappedTile::seenIn(level, level.art(), cell);
        // Only the game knows which pictures on a wall are stairs.
        if (mappedTile(level, cell).feature == MapFeature::Stairs) {
            tile.feature = MapFeature::Stairs;
        }
        automap[TileMap::bounds.indexOf(cell)] = tile.toByte(level.edition());
    }
    level.automapBlock().assign(automap);
}

void hideOnAutomap(UwLevel& level, Area area) {
    Bytes automap = toBytes(level.automapBlock().bytes());
    if (automap.size() == layout::automapSize) {
        for (const Cell cell : CellSet(area.intersected(level.bounds()))) {
            automap[TileMap::bounds.indexOf(cell)] = 0;
        }
        level.automapBlock().assign(automap);
    }
}

} // namespace stygian::uw
