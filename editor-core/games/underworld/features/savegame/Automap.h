#pragma once

#include "editor-core/document/CellLook.h"
#include "editor-core/games/underworld/formats/Ids.h"

#include <QRectF>

namespace stygian::uw {

class GameArt;
class UwLevel;

enum class MapFeature : std::uint8_t { None, Door, Bridge, Stairs };

/// One tile of the map that the player has drawn.
struct MappedTile {
    /// Solid where the player has mapped nothing.
    CellShape shape = CellShape::Solid;
    Terrain terrain = Terrain::Plain;
    MapFeature feature = MapFeature::None;

    static MappedTile fromByte(Edition edition, std::uint8_t byte);
    /// As the player would map the tile now.
    static MappedTile seenIn(const UwLevel& level, const GameArt& art, Cell cell);
    std::uint8_t toByte(Edition edition) const;
};

MappedTile mappedTile(UwLevel& level, Cell cell);
/// Maps the open tiles as they are now.
void revealOnAutomap(UwLevel& level, Area area);
void hideOnAutomap(UwLevel& level, Area area);

/// The game's map screen, where notes are placed. Its y runs up, as a level's does.
namespace mapScreen {
constexpr int width = 320;
constexpr int height = 200;
constexpr int tileSize = 3;
constexpr QPointF origin(7, 4);

constexpr QPointF pixelOf(QPointF position) {
    return origin + position * tileSize;
}
inline QPointF positionOf(QPointF pixel) {
    return (pixel - origin) / tileSize;
}
} // namespace mapScreen

} // namespace stygian::uw
