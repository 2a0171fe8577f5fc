#pragma once

#include "editor-core/document/MapRenderer.h"
#include "editor-core/games/ultima7/graphics/map/Overview.h"
#include "editor-core/games/ultima7/graphics/map/Sprites.h"

namespace stygian::u7 {

/// Draws a map as the game does, a chunk at a time. It keeps what it has drawn, so that panning draws only what comes
/// into view, and an edit only what it touched.
class WorldPainter final : public MapRenderer {
public:
    explicit WorldPainter(const Scenery& scenery) : m_scenery(scenery), m_overview(scenery) {}

    int nativeTileSize() const override { return tilePixels; }
    void paint(QImage& image, QRect clip, const MapView& view, const ThingFilter& filter, bool grid) const override;
    void paintGhost(QPainter& painter, KindId kind, const Spot& spot, const MapView& view) const override;
    QRectF rectOf(const Thing& thing, const MapView& view) const override;
    std::optional<ThingId> thingAt(QPointF pixel, const MapView& view, const ThingFilter& filter) const override;

private:
    /// How many chunks to the north and west an object can show.
    int reach() const;
    /// Forgets what has changed.
    void catchUp(const ThingFilter& filter) const;
    void forgetAround(ChunkPlace place) const;
    const std::vector<Sprite>& spritesOf(ChunkPlace place) const;
    /// Those of any chunk that show over this one, from the back.
    std::vector<Sprite> spritesOver(ChunkPlace place) const;
    const QImage& pictureOver(ChunkPlace place, int side) const;

    const Scenery& m_scenery;
    mutable Overview m_overview;
    mutable ThingFilter m_filter;
    mutable std::uint64_t m_revision = 0;
    mutable std::vector<std::uint64_t> m_revisions = std::vector<std::uint64_t>(chunkPlaceCount);
    /// Both by the index of their place.
    mutable std::unordered_map<int, std::vector<Sprite>> m_sprites;
    mutable std::unordered_map<int, QImage> m_pictures;
    mutable int m_pictureSide = 0;
};

} // namespace stygian::u7
