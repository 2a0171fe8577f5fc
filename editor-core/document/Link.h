#pragma once

#include "editor-core/document/Grid.h"
#include "editor-core/document/Ids.h"

#include <QVector3D>

namespace stygian {

/// One end of a link: a thing or, without one, the cell itself.
struct LinkEnd {
    Cell cell;
    std::optional<ThingId> thing;
};

/// "This sets off that", drawn across the map.
struct Arrow {
    QVector3D from;
    QVector3D to;
    /// The things that take part. The arrow stands out while one of them is selected.
    std::vector<ThingId> parts;
};

} // namespace stygian
