#pragma once

#include "editor-core/document/Buffer.h"
#include "editor-core/document/CellLook.h"
#include "editor-core/games/underworld/formats/LevelLayout.h"

namespace stygian::uw {

/// The 64 x 64 tiles of a level. Reading or writing outside them throws Refusal.
class TileMap {
public:
    static constexpr Area bounds{0, 0, layout::mapSide, layout::mapSide};

    explicit TileMap(Buffer& level) : m_level(level) {}

    static void require(Cell cell);
    static std::size_t offsetOf(Cell cell) { return layout::tileSize * (cell.x + layout::mapSide * cell.y); }
    static Cell cellAtOffset(std::size_t offset);

    int get(Cell cell, BitField field) const;
    /// For any field of `tileBits` but `firstObject`, which belongs to the object table.
    void set(Cell cell, BitField field, int value);

    /// Solid outside the map, and for the types that the game does not know.
    CellShape shape(Cell cell) const;
    bool isSolid(Cell cell) const { return shape(cell) == CellShape::Solid; }
    int height(Cell cell) const { return get(cell, tileBits::height); }
    /// The z of an object that stands at a place in the tile (0 to 7 each way).
    int floorZ(Cell cell, int placeX, int placeY) const;

private:
    Buffer& m_level;
};

} // namespace stygian::uw
