#include "editor-core/games/underworld/model/TileMap.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {

void TileMap::require(Cell cell) {
    if (!bounds.contains(cell)) {
        throw Refusal(Tr::tr("Tile %1 lies outside the map.").arg(cell.text()));
    }
}

Cell TileMap::cellAtOffset(std::size_t offset) {
    const auto index = static_cast<int>(offset / layout::tileSize);
    return {index % layout::mapSide, index / layout::mapSide};
}

int TileMap::get(Cell cell, BitField field) const {
    require(cell);
    return m_level.get(field.at(offsetOf(cell)));
}

void TileMap::set(Cell cell, BitField field, int value) {
    require(cell);
    m_level.set(field.at(offsetOf(cell)), value);
}

CellShape TileMap::shape(Cell cell) const {
    const int type = bounds.contains(cell) ? get(cell, tileBits::type) : 0;
    return type <= raw(CellShape::RisesWest) ? static_cast<CellShape>(type) : CellShape::Solid;
}

int TileMap::floorZ(Cell cell, int placeX, int placeY) const {
    const CellLook look{shape(cell), height(cell)};
    const QPointF within = QPointF(placeX + 0.5, placeY + 0.5) / layout::placesPerTile;
    return std::min(static_cast<int>(look.heightAt(within) * layout::zPerStep), layout::highestZ);
}

} // namespace stygian::uw
