#include "widgets/features/canvas/Minimap.h"

#include "editor-core/map/OverlayPainter.h"
#include "widgets/features/canvas/Canvas.h"

#include <QMouseEvent>
#include <QPainter>

namespace stygian {

Minimap::Minimap(Editor& editor, Canvas& canvas)
    : m_editor(editor), m_canvas(canvas), m_refresher(*this, [this] { redraw(); }) {
    setMinimumSize(64, 64);
    setCursor(Qt::PointingHandCursor);
    connect(&editor, &Editor::levelChanged, this, [this] { m_refresher.request(); });
    connect(&editor, &Editor::levelEdited, this, [this] { m_refresher.request(); });
    connect(&editor.view(), &ViewState::optionsChanged, this, [this] { m_refresher.request(); });
    connect(&canvas, &Canvas::viewChanged, this, [this] { update(); });
}

void Minimap::redraw() {
    constexpr int longestSide = 384;
    if (const Level* level = m_editor.level()) {
        // Where things are the landscape, they show as they do on the map.
        const ThingFilter filter = level->mapRenderer() != nullptr
                                       ? m_editor.view().options().filter()
                                       : ThingFilter{{std::begin(allCategories), std::end(allCategories)}};
        m_bounds = level->bounds();
        m_map = renderOverview(*level, m_bounds, longestSide,
                               {.grid = false, .hidden = filter.hidden, .tier = filter.tier});
        update();
    }
}

QTransform Minimap::transform() const {
    const double scale = std::min(double(width()) / m_bounds.width, double(height()) / m_bounds.height);
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(scale, -scale)
        .translate(-m_bounds.centre().x(), -m_bounds.centre().y());
}

void Minimap::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), QColor(mapColours::outside));
    if (!m_map.isNull()) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(transform().mapRect(QRectF(m_bounds.x, m_bounds.y, m_bounds.width, m_bounds.height)), m_map);
        painter.setPen(QPen(QColor(overlayColours::selection), 1.5));
        painter.drawRect(transform().mapRect(
            QRectF(m_canvas.toMap({}), m_canvas.toMap(QRectF(m_canvas.rect()).bottomRight())).normalized()));
    }
}

void Minimap::mouseMoveEvent(QMouseEvent* event) {
    if (!m_map.isNull() && event->buttons().testFlag(Qt::LeftButton)) {
        m_canvas.centreOn(transform().inverted().map(event->position()));
    }
}

} // namespace stygian
