#pragma once

#include "editor-core/games/underworld/model/ObjectTable.h"

namespace stygian::uw {

/// Which way a chain leaves a step. A condition has two ways.
enum class Outcome : std::uint8_t { Always, First, Second };

struct Step {
    Slot slot = Slot::None;
    Outcome outcome = Outcome::Always;
};

/// Traps and triggers as the game runs them: what follows what. It only reads, and ends on chains that loop.
class TrapGraph {
public:
    explicit TrapGraph(const ObjectTable& objects) : m_objects(objects) {}

    const ObjectTable& objects() const { return m_objects; }

    std::vector<Step> stepsAfter(Slot slot) const;
    std::vector<Slot> stepsBefore(Slot slot) const;
    /// Whether the game goes on to a trap's link after it has acted.
    bool continues(Slot trap) const;
    /// Whether an outcome can have a step: UW1's inventory trap has only the first.
    bool hasOutcome(Slot trap, Outcome outcome) const;

    /// The triggers and traps that no step leads to, tile by tile.
    std::vector<Slot> starts() const;
    /// The slot and every step that can follow it, each once.
    std::vector<Slot> chainFrom(Slot slot) const;
    bool reaches(Slot from, Slot to) const;

    /// The tile that a step acts on: the target of the trigger that leads to it, or else where it lies.
    Cell targetOf(Slot slot) const;
    /// The object that the player meets to fire a trigger; None for one on a tile or in a chain.
    Slot carrierOf(Slot trigger) const;
    /// What handling an object can fire: the triggers in it before any trap, or else a trap that has no trigger.
    std::vector<Slot> firedBy(Slot object) const;
    /// The door that a door trap works, or None.
    Slot doorOf(Slot trap) const;
    Slot doorOn(Cell cell) const;

private:
    const ObjectTable& m_objects;
};

} // namespace stygian::uw
