#pragma once

#include "editor-core/document/Level.h"
#include "editor-core/scene/Facet.h"

namespace stygian {

/// The shape of a level's cells. Each facet belongs to the open cell that it is seen from.
class CellFacets {
public:
    CellFacets(const Level& level, bool withCeiling);

    /// Appends the cell's floor, ceiling, walls and risers. Rock has none.
    void append(Facets& facets, Cell cell) const;
    /// For rock: where the floor would be.
    Facet floorOf(Cell cell, const CellLook& look) const;

private:
    void appendSide(Facets& facets, Cell cell, const CellLook& look, Heading side) const;
    float floorHeight(const CellLook& look, QPointF within) const;

    const Level& m_level;
    Space m_space;
    bool m_withCeiling;
};

} // namespace stygian
