#pragma once

#include "editor-core/document/MapView.h"
#include "editor-core/editing/ViewState.h"

#include <QHash>
#include <QImage>

class QPainter;

namespace stygian {

QColor colourOf(Category category);

/// Where a thing is drawn, and can be clicked.
QRectF rectOfThing(const Thing& thing, const MapView& view);
/// The topmost thing at a pixel. One of `preferred` wins over the others there, so a selected thing can be dragged.
std::optional<ThingId> thingAt(const Level& level, const MapView& view, const ViewOptions& options, QPointF pixel,
                               const std::vector<ThingId>& preferred = {});

/// Draws the things that lie on the map.
class ThingPainter {
public:
    void paint(QPainter& painter, QRect clip, const Level& level, const MapView& view, const ViewOptions& options);
    void forgetPictures() { m_icons.clear(); }
    void setMoment(int moment) { m_moment = moment; }

private:
    void paintThing(QPainter& painter, const Thing& thing, const MapView& view);
    void paintPicture(QPainter& painter, const Picture& picture, const QRectF& rect);

    QHash<std::pair<const Picture*, int>, QImage> m_icons;
    int m_tileSize = 0;
    int m_moment = 0;
};

} // namespace stygian
