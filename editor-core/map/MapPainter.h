#pragma once

#include "editor-core/map/CellPainter.h"
#include "editor-core/map/ThingPainter.h"

namespace stygian {

/// Draws a level from above, for the canvas and for pictures alike.
class MapPainter {
public:
    void paint(QImage& image, QRect clip, const Level& level, const MapView& view, const ViewOptions& options,
               const CellPainter::Tint& tint = {});
    /// Call it when the pictures that were drawn may be gone.
    void forgetPictures();
    /// The step of animation that is painted from now on.
    void setMoment(int moment);

private:
    CellPainter m_cells;
    ThingPainter m_things;
};

/// Throws Error if the area leaves the level or the picture would be unreasonably large.
QImage renderMap(const Level& level, Area area, int tileSize, const ViewOptions& options,
                 const CellPainter::Tint& tint = {});

/// At most `longestSide` pixels each way, for a glance.
QImage renderOverview(const Level& level, Area area, int longestSide, const ViewOptions& options);

/// For a picture of the area, where the user names no size.
int usualTileSize(const Level& level, Area area, int forPlans);

} // namespace stygian
