#pragma once

#include "editor-core/document/Clip.h"
#include "editor-core/games/underworld/model/ObjectClip.h"
#include "editor-core/games/underworld/project/GameNumbers.h"
#include "editor-core/games/underworld/project/UwLevel.h"

namespace stygian::uw {

/// A tile's bits, without its link to objects.
struct TileRecord {
    std::array<std::uint8_t, layout::tileSize> bytes{};

    static TileRecord of(const TileMap& tiles, Cell cell);
    int get(BitField field) const { return readBits(bytes, field); }
    void set(BitField field, int value) { writeBits(bytes, field, value); }
    void writeTo(TileMap& tiles, Cell cell, Orientation orientation) const;
};

/// The Underworld part of a Clip.
struct RegionContent {
    /// Names the open level that it came from, where its links to things outside can still be kept.
    QString origin;
    /// The number of that level. Stamps of the first release lack it.
    std::optional<LevelId> level;
    /// The variables and key numbers that have users outside it too.
    NumberSet sharedNumbers;
    /// In the order of the clip's cells.
    std::vector<TileRecord> tiles;
    ObjectClip objects;
    /// The mapping that the tiles and objects refer to.
    std::map<TextureRole, std::vector<TextureNumber>> textures;

    static RegionContent of(const UwLevel& level, const CellSet& cells);
    QJsonObject toJson() const;
    /// Throws FormatError.
    static RegionContent fromClip(const Clip& clip);
};

} // namespace stygian::uw
