#pragma once

#include "editor-core/document/MapView.h"
#include "editor-core/editing/Editor.h"
#include "editor-core/editing/Tool.h"

#include <QColor>

class QPainter;

namespace stygian {

namespace overlayColours {
constexpr QRgb selection = 0xFF4FC3FF;
constexpr QRgb preview = 0xFFFFFFFF;
constexpr QRgb link = 0xFFFFD24A;
constexpr QRgb player = 0xFF5BE37D;
} // namespace overlayColours

/// From the camera's dot to the one that turns it, in pixels of the interface.
constexpr double cameraNoseDistance = 30;

/// The arrows to draw, each with whether it belongs to the selection.
std::vector<std::pair<Arrow, bool>> visibleArrows(const Editor& editor);

std::vector<Area> visibleZones(const Editor& editor);

/// Draws what changes with the pointer and the selection, over the finished map.
class OverlayPainter {
public:
    /// `scale` is the screen's pixels to one of the interface's, so that lines keep their weight.
    OverlayPainter(QPainter& painter, const Editor& editor, const MapView& view, double scale);

    void paintLinks();
    void paintMarks();
    void paintSelection();
    void paintPlayer();
    void paintCamera();
    void paintToolPreview();
    /// The number of each floor's height, where there is room for it.
    void paintHeights(QRect clip);
    void paintLegend(QRect clip, const std::vector<std::pair<QRgb, QString>>& legend);

private:
    void outline(const CellSet& cells, QColor colour, int fillAlpha);
    void frame(ThingId id, QColor colour);
    void paintStage(const ToolPreview& preview);
    void arrow(QLineF line, QColor colour, double width);

    QPainter& m_painter;
    const Editor& m_editor;
    const Level& m_level;
    MapView m_view;
    double m_scale;
};

} // namespace stygian
