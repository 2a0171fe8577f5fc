#include "editor-core/map/MapPainter.h"

#include "editor-core/document/MapRenderer.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QPainter>

namespace stygian {

void MapPainter::paint(QImage& image, QRect clip, const Level& level, const MapView& view, const ViewOptions& options,
                       const CellPainter::Tint& tint) {
    if (const MapRenderer* mapRenderer = level.mapRenderer()) {
        for (const QRect& margin : QRegion(clip) - view.rectOf(level.bounds())) {
            QPainter(&image).fillRect(margin, mapColours::outside);
        }
        mapRenderer->paint(image, clip, view, options.filter(), options.grid);
        return;
    }
    // Asked for first, their pictures can be drawn while the cells are.
    level.things();
    m_cells.paint(image, clip, level, view, options.grid, tint);
    QPainter painter(&image);
    painter.setClipRect(clip);
    m_things.paint(painter, clip, level, view, options);
}

void MapPainter::forgetPictures() {
    m_cells.forgetPictures();
    m_things.forgetPictures();
}

void MapPainter::setMoment(int moment) {
    m_cells.setMoment(moment);
    m_things.setMoment(moment);
}

QImage renderMap(const Level& level, Area area, int tileSize, const ViewOptions& options,
                 const CellPainter::Tint& tint) {
    constexpr qint64 longestSide = 16384;
    const Area bounds = level.bounds();
    if (area.isEmpty() || area.width > bounds.width || area.height > bounds.height || !bounds.contains(area.first()) ||
        !bounds.contains(area)) {
        throw Error(Tr::tr("The region must lie within the map, which has %1 by %2 tiles.")
                        .arg(bounds.width)
                        .arg(bounds.height));
    }
    if (tileSize < 1 || qint64(tileSize) * std::max(area.width, area.height) > longestSide) {
        throw Error(
            Tr::tr("The picture must be 1 to %1 pixels a side. Choose another tile size or region.").arg(longestSide));
    }
    QImage image(area.width * tileSize, area.height * tileSize, QImage::Format_RGB32);
    if (image.isNull()) {
        throw Error(Tr::tr("There is not enough memory for a picture of this size."));
    }
    MapPainter().paint(image, image.rect(), level, MapView::showing(area, tileSize), options, tint);
    return image;
}

QImage renderOverview(const Level& level, Area area, int longestSide, const ViewOptions& options) {
    const int side = std::max(area.width, area.height);
    if (side <= longestSide || level.mapRenderer() == nullptr) {
        return renderMap(level, area, std::max(1, longestSide / side), options);
    }
    const MapView view = MapView::showing(area, 1, (side + longestSide - 1) / longestSide);
    QImage image(view.rectOf(area).size(), QImage::Format_RGB32);
    MapPainter().paint(image, image.rect(), level, view, options);
    return image;
}

int usualTileSize(const Level& level, Area area, int forPlans) {
    constexpr int usualSide = 4096;
    const MapRenderer* mapRenderer = level.mapRenderer();
    return mapRenderer == nullptr
               ? forPlans
               : std::clamp(usualSide / std::max({area.width, area.height, 1}), 1, mapRenderer->nativeTileSize());
}

} // namespace stygian
