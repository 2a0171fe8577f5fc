#pragma once

#include "editor-core/document/Level.h"
#include "editor-core/document/MapView.h"

#include <QHash>
#include <QImage>

namespace stygian {

namespace mapColours {
constexpr QRgb outside = 0xFF101114;
constexpr QRgb rock = 0xFF1D1F25;
constexpr QRgb wallEdge = 0xFFD9D4C5;
} // namespace mapColours

/// Draws floors, rock and walls. It copies rows of ready-made tiles, since a call to QPainter for each of
/// thousands of cells would not keep up with the pointer.
class CellPainter {
public:
    /// A plain colour that takes the place of a floor's texture.
    using Tint = std::function<std::optional<QRgb>(Cell)>;

    /// Covers `clip` of an RGB32 image completely.
    void paint(QImage& image, QRect clip, const Level& level, const MapView& view, bool grid, const Tint& tint = {});
    /// Call it when the pictures that were drawn may be gone.
    void forgetPictures() { m_tiles.clear(); }
    void setMoment(int moment) { m_moment = moment; }

private:
    class Surface;

    const QImage& floorTile(const CellLook& look, std::optional<QRgb> tint);
    /// One that faces no open cell is dimmed, so that the rooms stand out.
    const QImage& blockTile(const Picture& face, bool isBuried);
    QImage rockTile() const;
    void paintFloor(const Surface& surface, QRect rect, const CellLook& look, std::optional<QRgb> tint);

    QHash<std::pair<const Picture*, quint64>, QImage> m_tiles;
    int m_tileSize = 0;
    /// The grid is part of the tiles, so that it costs nothing for each cell.
    bool m_hasGrid = false;
    int m_moment = 0;
};

} // namespace stygian
