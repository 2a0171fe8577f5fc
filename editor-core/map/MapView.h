#pragma once

#include "editor-core/document/Grid.h"

#include <QRect>

namespace stygian {

/// Where the map lies on a surface, in that surface's own pixels. North is up. A tile is a whole number of pixels,
/// which keeps edges crisp at any screen scale.
struct MapView {
    int tileSize = 16;
    /// The pixel corner at which map position (0, 0) lies.
    QPoint origin;

    /// Shows exactly `area`, from pixel (0, 0).
    static MapView showing(Area area, int tileSize) {
        return {tileSize, {-area.x * tileSize, (area.y + area.height) * tileSize}};
    }

    QPointF toPixel(QPointF position) const {
        return {origin.x() + position.x() * tileSize, origin.y() - position.y() * tileSize};
    }
    QPointF toMap(QPointF pixel) const { return QPointF(pixel.x() - origin.x(), origin.y() - pixel.y()) / tileSize; }
    Cell cellAt(QPoint pixel) const { return Cell::containing(toMap(pixel + QPointF(0.5, 0.5))); }

    QRect rectOf(Area area) const {
        return {origin.x() + area.x * tileSize, origin.y() - (area.y + area.height) * tileSize, area.width * tileSize,
                area.height * tileSize};
    }
    QRect rectOf(Cell cell) const { return rectOf(Area::of(cell)); }
    Area cellsIn(QRect rect) const { return Area::spanning(cellAt(rect.topLeft()), cellAt(rect.bottomRight())); }

    /// Moves the map so that `position` lies at `pixel`.
    void pin(QPointF position, QPointF pixel) { origin += (pixel - toPixel(position)).toPoint(); }

    bool operator==(const MapView&) const = default;
};

} // namespace stygian
