#pragma once

#include "editor-core/document/Selection.h"

#include <QVector3D>

namespace stygian {

/// One end of a link: a thing or, without one, the cell itself.
struct LinkEnd {
    Cell cell;
    std::optional<ThingId> thing;
    /// Only for an end on another level than the one that is asked to link.
    std::optional<LevelId> level;
};

/// "This sets off that", drawn across the map.
struct Arrow {
    QVector3D from;
    QVector3D to;
    /// The things that take part. The arrow stands out while one of them is selected.
    std::vector<ThingId> parts;
    /// Otherwise it shows only while all links do, or while it stands out.
    bool isAlwaysShown = false;
    /// It is hidden along with things of this tier.
    int tier = 0;
};

/// The cells that a thing acts on, drawn as an outline.
struct Zone {
    Area area;
    std::vector<ThingId> parts;
};

/// A way for the player from one cell to another that is not beside it.
struct Passage {
    Cell from;
    LevelId level{};
    Cell to;
};

/// Another place that a thing has to do with: "Opens", "the door at 12,40".
struct Relation {
    QString heading;
    QString text;
    LevelId level{};
    Selection target;
    /// Where the thing takes the player.
    bool isDestination = false;

    bool operator==(const Relation&) const = default;
};

} // namespace stygian
