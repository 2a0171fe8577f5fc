#pragma once

#include "editor-core/document/Grid.h"

#include <QRect>

namespace stygian {

/// Where the map lies on a surface, in that surface's own pixels. North is up. A tile is a whole number of pixels,
/// or a pixel a whole number of tiles, which keeps edges crisp at any screen scale.
struct MapView {
    int tileSize = 16;
    /// The pixel corner at which map position (0, 0) lies.
    QPoint origin;
    /// Tiles to a pixel. Above 1 only for a level with a MapRenderer, and then `tileSize` is 1.
    int reduction = 1;

    /// Shows exactly `area`, from pixel (0, 0).
    static MapView showing(Area area, int tileSize, int reduction = 1) {
        return {tileSize, QPoint(-area.x, area.y + area.height) * tileSize / reduction, reduction};
    }

    /// Pixels to a tile.
    double scale() const { return static_cast<double>(tileSize) / reduction; }

    QPointF toPixel(QPointF position) const {
        return {origin.x() + position.x() * scale(), origin.y() - position.y() * scale()};
    }
    QPointF toMap(QPointF pixel) const { return QPointF(pixel.x() - origin.x(), origin.y() - pixel.y()) / scale(); }
    Cell cellAt(QPoint pixel) const { return Cell::containing(toMap(pixel + QPointF(0.5, 0.5))); }

    QRect rectOf(Area area) const {
        const QRect rect(area.x * tileSize, -(area.y + area.height) * tileSize, area.width * tileSize,
                         area.height * tileSize);
        return (reduction == 1
                    ? rect
                    : QRectF(QPointF(rect.topLeft()) / reduction, QSizeF(rect.size()) / reduction).toAlignedRect())
            .translated(origin);
    }
    QRect rectOf(Cell cell) const { return rectOf(Area::of(cell)); }
    Area cellsIn(QRect rect) const { return Area::spanning(cellAt(rect.topLeft()), cellAt(rect.bottomRight())); }

    /// Moves the map so that `position` lies at `pixel`.
    void pin(QPointF position, QPointF pixel) { origin += (pixel - toPixel(position)).toPoint(); }

    bool operator==(const MapView&) const = default;
};

} // namespace stygian
