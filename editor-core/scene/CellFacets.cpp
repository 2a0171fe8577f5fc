#include "editor-core/scene/CellFacets.h"

#include <algorithm>

namespace stygian {
namespace {

/// One upright edge of a wall.
struct WallEnd {
    QPointF within;
    float bottom = 0;
    float top = 0;

    float height() const { return top - bottom; }
};

QPointF cornerTowards(Heading heading) {
    return QPointF(0.5, 0.5) + stepTowards(heading).corner() / 2;
}

QVector3D pointIn(Cell cell, QPointF within, float height) {
    return {QVector2D(cell.corner() + within), height};
}

/// Appends the part of the wall in which its top lies above its bottom.
void appendWall(Facets& facets, Cell cell, const Picture* picture, Heading into, WallEnd left, WallEnd right) {
    if (left.height() <= 0 && right.height() <= 0) {
        return;
    }
    const float topEdge = std::max(left.top, right.top);
    float leftU = 0;
    float rightU = 1;
    if (left.height() < 0 || right.height() < 0) {
        // Two slopes cross, and each shows a triangle of riser to the other.
        const float along = left.height() / (left.height() - right.height());
        const float height = left.bottom + (right.bottom - left.bottom) * along;
        const WallEnd crossing{left.within + (right.within - left.within) * along, height, height};
        (left.height() < 0 ? leftU : rightU) = along;
        (left.height() < 0 ? left : right) = crossing;
    }
    const auto corner = [&](const WallEnd& end, float u, float height) {
        return Corner{pointIn(cell, end.within, height), {u, topEdge - height}};
    };
    Facet wall{{corner(left, leftU, left.bottom), corner(right, rightU, right.bottom), corner(right, rightU, right.top),
                corner(left, leftU, left.top)},
               picture,
               Face::Wall,
               into};
    if (left.height() == 0 || right.height() == 0) {
        wall.removeCorner(left.height() == 0 ? 3 : 2);
    }
    facets.push_back(wall);
}

} // namespace

CellFacets::CellFacets(const Level& level, bool withCeiling)
    : m_level(level), m_space(level.space()), m_withCeiling(withCeiling && m_space.ceiling != nullptr) {}

float CellFacets::floorHeight(const CellLook& look, QPointF within) const {
    return std::min(static_cast<float>(look.heightAt(within)) * m_space.stepHeight, m_space.ceilingHeight);
}

Facet CellFacets::floorOf(Cell cell, const CellLook& look) const {
    constexpr std::array anticlockwise{Heading::SouthWest, Heading::SouthEast, Heading::NorthEast, Heading::NorthWest};
    const std::optional<Heading> open = openCorner(look.shape);
    Facet floor{.picture = look.floor, .face = Face::Floor, .cornerCount = 0};
    for (const Heading heading : anticlockwise) {
        if (open != opposite(heading)) {
            const QPointF within = cornerTowards(heading);
            floor.corners[floor.cornerCount++] = {pointIn(cell, within, floorHeight(look, within)), QVector2D(within)};
        }
    }
    return floor;
}

void CellFacets::appendSide(Facets& facets, Cell cell, const CellLook& look, Heading side) const {
    const Cell step = stepTowards(side);
    const CellLook beyond = m_level.look(cell + step);
    const bool isStep = isOpenTowards(beyond.shape, opposite(side));
    const auto endAt = [&](Heading corner) {
        const QPointF within = cornerTowards(corner);
        return WallEnd{within, floorHeight(look, within),
                       isStep ? floorHeight(beyond, within - step.corner()) : m_space.ceilingHeight};
    };
    const Picture* picture = look.faceTowards(side) != nullptr ? look.faceTowards(side)
                             : beyond.isBlock()                ? beyond.faceTowards(side)
                                                               : look.wall;
    // Under an open sky, the edge of the world has no wall.
    if (isStep || m_space.ceiling != nullptr) {
        appendWall(facets, cell, picture, side, endAt(turned(side, -1)), endAt(turned(side, 1)));
    }
}

void CellFacets::append(Facets& facets, Cell cell) const {
    const CellLook look = m_level.look(cell);
    if (look.shape == CellShape::Solid) {
        return;
    }
    facets.push_back(floorOf(cell, look));
    if (m_withCeiling) {
        Facet ceiling = facets.back();
        ceiling.picture = m_space.ceiling;
        ceiling.face = Face::Ceiling;
        std::swap(ceiling.corners[0], ceiling.corners[2]);
        for (Corner& corner : ceiling.corners) {
            corner.position.setZ(m_space.ceilingHeight);
        }
        facets.push_back(ceiling);
    }
    for (const Heading side : compassPoints) {
        if (isOpenTowards(look.shape, side)) {
            appendSide(facets, cell, look, side);
        }
    }
    if (const auto open = openCorner(look.shape)) {
        const Heading into = opposite(*open);
        const float floor = floorHeight(look, {});
        appendWall(facets, cell, look.wall, into, {cornerTowards(turned(into, -2)), floor, m_space.ceilingHeight},
                   {cornerTowards(turned(into, 2)), floor, m_space.ceilingHeight});
    }
}

} // namespace stygian
