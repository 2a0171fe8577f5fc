#include "editor-core/scene/OverlayMesh.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/map/OverlayPainter.h"
#include "editor-core/scene/CellFacets.h"
#include "editor-core/scene/ThingFacets.h"

namespace stygian {
namespace {

constexpr float outlineWidth = 2;
constexpr QSizeF ghostSize(0.35, 0.35);
/// Keeps an arrow between two things on the floor clear of that floor.
constexpr QVector3D arrowRise(0, 0, 0.1F);

constexpr QRgb translucent(QRgb colour, int alpha) {
    return qRgba(qRed(colour), qGreen(colour), qBlue(colour), alpha);
}

/// Collects marks. Widths are in pixels of the interface, at any distance.
class OverlayBuilder {
public:
    OverlayBuilder(const Level& level, PictureLayers& layers)
        : m_level(level), m_cells(level, false), m_layers(layers) {}

    Mesh take() { return std::move(m_mesh); }

    void floors(const CellSet& cells, QRgb colour, int fillAlpha) {
        for (const Cell cell : cells) {
            const Facet floor = m_cells.floorOf(cell, m_level.look(cell));
            tint(floor, translucent(colour, fillAlpha));
            for (int index = 0; index < floor.cornerCount; ++index) {
                const QVector3D from = floor.corners[index].position;
                const QVector3D to = floor.corners[(index + 1) % floor.cornerCount].position;
                const Cell outwards{qRound(to.y() - from.y()), qRound(from.x() - to.x())};
                const bool isDiagonal = outwards.x != 0 && outwards.y != 0;
                if (isDiagonal || !cells.contains(cell + outwards)) {
                    line(from, to, colour);
                }
            }
        }
    }

    void wall(Cell cell, Heading into, QRgb colour) {
        Facets facets;
        m_cells.append(facets, cell);
        for (const Facet& facet : facets) {
            if (facet.wall == into) {
                tint(facet, colour);
            }
        }
    }

    void cage(ThingId id, QRgb colour) {
        const Thing* thing = m_level.thing(id);
        if (thing == nullptr) {
            return;
        }
        const Box box = boxOf(m_level, m_level.rootOf(*thing));
        for (const float a : {0.0F, 1.0F}) {
            for (const float b : {0.0F, 1.0F}) {
                line(box.at(0, a, b), box.at(1, a, b), colour);
                line(box.at(a, 0, b), box.at(a, 1, b), colour);
                line(box.at(a, b, 0), box.at(a, b, 1), colour);
            }
        }
    }

    void arrow(QVector3D from, QVector3D to, QRgb colour, float width) {
        const float head = 8 + 3 * width;
        const Stroke stroke{(to - from).normalized(), colour};
        if (!stroke.axis.isNull()) {
            shaft(stroke, from + arrowRise, to + arrowRise, width, head);
            for (const QVector2D offset :
                 {QVector2D(), QVector2D(-head / 2.5F, -head), QVector2D(head / 2.5F, -head)}) {
                m_mesh.push_back(stroke.vertex(to + arrowRise, offset));
            }
        }
    }

    void ghost(const Picture& picture, QPointF position) {
        appendFacet(m_mesh, billboardOf(picture, onFloor(position), ghostSize), qRgba(255, 255, 255, 190), m_layers);
    }

    QVector3D onFloor(QPointF position) const { return {QVector2D(position), m_level.floorHeightAt(position)}; }

private:
    struct Stroke {
        QVector3D axis;
        QRgb colour;

        Vertex vertex(QVector3D position, QVector2D offset) const {
            return {.position = position, .axis = axis, .offset = offset, .colour = vertexColour(colour)};
        }
    };

    void tint(Facet facet, QRgb colour) {
        facet.picture = nullptr;
        appendFacet(m_mesh, facet, colour, m_layers);
    }

    void line(QVector3D from, QVector3D to, QRgb colour) {
        if (from != to) {
            shaft({(to - from).normalized(), colour}, from, to, outlineWidth, 0);
        }
    }

    void shaft(const Stroke& stroke, QVector3D from, QVector3D to, float width, float shortening) {
        const std::array corners{stroke.vertex(from, {-width / 2, 0}), stroke.vertex(from, {width / 2, 0}),
                                 stroke.vertex(to, {width / 2, -shortening}),
                                 stroke.vertex(to, {-width / 2, -shortening})};
        for (const int index : {0, 1, 2, 0, 2, 3}) {
            m_mesh.push_back(corners[index]);
        }
    }

    const Level& m_level;
    CellFacets m_cells;
    PictureLayers& m_layers;
    Mesh m_mesh;
};

} // namespace

Mesh meshOfSelection(const Editor& editor, PictureLayers& layers) {
    OverlayBuilder overlay(*editor.level(), layers);
    overlay.floors(editor.selection().cells, overlayColours::selection, 60);
    for (const ThingId id : editor.selection().things) {
        overlay.cage(id, overlayColours::selection);
    }
    for (const Area zone : visibleZones(editor)) {
        overlay.floors(CellSet(zone), overlayColours::link, 24);
    }
    for (const auto& [link, isSelected] : visibleArrows(editor)) {
        // Arrows show through walls here, where those that the map always has would be a thicket.
        if (isSelected || !link.isAlwaysShown) {
            overlay.arrow(link.from, link.to, translucent(overlayColours::link, isSelected ? 255 : 190),
                          isSelected ? 3.5F : 2.2F);
        }
    }
    return overlay.take();
}

Mesh meshOfToolPreview(const Editor& editor, PictureLayers& layers) {
    const ToolBox& tools = editor.tools();
    const ToolPreview preview = tools.preview();
    const QRgb colour = translucent(overlayColours::preview, 200);
    const int fillAlpha = tools.isDragging() ? 0 : 30;
    OverlayBuilder overlay(*editor.level(), layers);
    overlay.floors(preview.cells, colour, fillAlpha);
    if (const auto& pointer = tools.pointer(); pointer && pointer->spot.wall && !preview.cells.isEmpty()) {
        overlay.wall(pointer->cell(), *pointer->spot.wall, translucent(colour, fillAlpha));
    }
    if (preview.thing && !editor.selection().contains(*preview.thing)) {
        overlay.cage(*preview.thing, colour);
    }
    if (preview.ghost != nullptr) {
        overlay.ghost(*preview.ghost, preview.ghostPosition);
    }
    if (preview.line) {
        overlay.arrow(overlay.onFloor(preview.line->p1()), overlay.onFloor(preview.line->p2()), overlayColours::preview,
                      3);
    }
    return overlay.take();
}

} // namespace stygian
