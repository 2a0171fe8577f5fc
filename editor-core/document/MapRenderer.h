#pragma once

#include "editor-core/document/MapView.h"
#include "editor-core/document/Thing.h"

class QImage;
class QPainter;

namespace stygian {

/// The map of a game that is itself played from above, drawn as that game draws it. It takes the place of the plan
/// that the map painter makes of other levels.
class MapRenderer {
public:
    MapRenderer() = default;
    virtual ~MapRenderer() = default;
    Q_DISABLE_COPY_MOVE(MapRenderer)

    /// At which one pixel of the game is one of the surface.
    virtual int nativeTileSize() const = 0;
    /// Covers all of an RGB32 image that lies within both `clip` and the level.
    virtual void paint(QImage& image, QRect clip, const MapView& view, const ThingFilter& filter, bool grid) const = 0;
    /// What placing a thing there would show.
    virtual void paintGhost(QPainter& painter, KindId kind, const Spot& spot, const MapView& view) const = 0;
    virtual QRectF rectOf(const Thing& thing, const MapView& view) const = 0;
    /// The thing that shows at a pixel.
    virtual std::optional<ThingId> thingAt(QPointF pixel, const MapView& view, const ThingFilter& filter) const = 0;
};

} // namespace stygian
