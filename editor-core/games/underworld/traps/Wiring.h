#pragma once

#include "editor-core/games/underworld/model/Placement.h"
#include "editor-core/games/underworld/traps/TrapDescriptor.h"
#include "editor-core/games/underworld/traps/TrapGraph.h"

namespace stygian::uw {

/// Builds and takes apart chains of triggers and traps. Everything throws Refusal where it cannot be done.
class Wiring {
public:
    Wiring(TileMap& tiles, ObjectTable& objects) : m_placement(tiles, objects), m_objects(objects), m_graph(objects) {}

    /// Makes an object, a trigger or a trap set off `to`: a trap, a trigger or a door. Returns the step that fires it.
    Slot connect(Slot from, Slot to);
    /// Walking onto the tile sets off `to`. Returns the trigger.
    Slot connect(Cell from, Slot to);

    /// Makes `to` the step after `from`. Without an outcome, a condition uses its first free one.
    void wire(Slot from, Slot to, std::optional<Outcome> outcome = {});
    /// A step that `from` owned is laid on its tile, so nothing is lost.
    void unwire(Slot from, Slot to);

    /// Makes a trap, or a trigger's trap, act on another tile. It moves there, where the game looks for it.
    void aim(Slot step, Cell target);

    /// A trap that toggles the door, with a copy of its lock. A portcullis without one would open by hand, so it is
    /// locked first.
    Slot addDoorTrap(Slot door);

private:
    void lockIfPortcullis(Slot door);
    Slot stepFor(Slot target);
    Slot triggerIn(Slot carrier, Slot target);
    void extend(Slot trigger, Slot step);
    Slot openEndOf(Slot step) const;
    Outcome freeOutcomeOf(Slot trap) const;
    void own(Slot trap, Slot step, Outcome outcome);

    Placement m_placement;
    ObjectTable& m_objects;
    TrapGraph m_graph;
};

} // namespace stygian::uw
