#pragma once

#include "editor-core/editing/ViewState.h"
#include "editor-core/map/CellPainter.h"

namespace stygian {

/// How the floors of a level are coloured in one of the map's modes, and what the colours mean.
struct Colouring {
    /// Null where floors show their textures.
    CellPainter::Tint tint;
    std::vector<std::pair<QRgb, QString>> legend;

    /// Good until the next edit.
    static Colouring of(Project& project, Level& level, MapMode mode);
};

} // namespace stygian
