#pragma once

#include "editor-core/games/underworld/project/UwLevel.h"

#include <QPolygonF>
#include <QRectF>

namespace stygian::uw {

/// The chains of a level as nodes and wires, with their words and their places.
struct ChainDiagram {
    enum class Role : std::uint8_t { Carrier, Trigger, Condition, Trap };

    /// Where a wire can leave a node.
    struct Port {
        Outcome outcome = Outcome::Always;
        /// Such as "yes". Empty unless the node is a condition.
        QString label;
        QPointF position;
    };

    struct Node {
        Slot slot = Slot::None;
        Role role = Role::Trap;
        QString name;
        QString words;
        QRectF rect;
        std::vector<Port> ports;
    };

    struct Wire {
        Slot from = Slot::None;
        Slot to = Slot::None;
        QPolygonF route;
    };

    /// `unit` is the height of a line of text.
    static ChainDiagram of(const UwLevel& level, double unit);

    /// Null for an object that is in no chain.
    const Node* nodeOf(Slot slot) const;
    /// Covers the node and all that is connected to it.
    QRectF chainRect(Slot slot) const;

    std::vector<Node> nodes;
    std::vector<Wire> wires;
};

} // namespace stygian::uw
