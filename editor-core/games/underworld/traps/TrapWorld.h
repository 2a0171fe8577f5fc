#pragma once

#include "editor-core/document/Ids.h"
#include "editor-core/games/underworld/model/ObjectTable.h"
#include "editor-core/games/underworld/model/TileMap.h"
#include "editor-core/games/underworld/traps/TrapSettings.h"

namespace stygian::uw {

/// A trap of a level, and the tile that it acts on this time.
struct PlacedTrap : ObjectRecord {
    PlacedTrap(const ObjectTable& table, Slot trap, Cell actedOn)
        : ObjectRecord(table.record(trap)), objects(table), slot(trap), target(actedOn) {}

    Edition edition() const { return objects.edition(); }

    const ObjectTable& objects;
    Slot slot;
    Cell target;
};

/// What a running trap can read and change.
class TrapWorld {
public:
    virtual ~TrapWorld() = default;

    virtual TileMap& tiles() = 0;
    virtual ObjectTable& objects() = 0;

    /// Zero for a variable that the game lacks.
    virtual int valueOf(Variable variable) const = 0;
    virtual void setValue(Variable variable, int value) = 0;
    virtual int carriedCountOf(ItemId item) const = 0;
    virtual bool wears(ItemId item) const = 0;
    /// See TrapDescriptor::chance.
    virtual bool succeeds(Slot trap) const = 0;
    /// Of the dial that set the chain off.
    virtual int dialPosition() const = 0;

    /// The door's own triggers are to fire.
    virtual void doorMoved(Slot door) = 0;
    virtual void teleportPlayer(const PlacedTrap& teleport) = 0;
    virtual void shoot(Cell from, Heading direction) = 0;
};

} // namespace stygian::uw
