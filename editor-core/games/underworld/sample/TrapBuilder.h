#pragma once

#include "editor-core/games/underworld/sample/LevelBuilder.h"

namespace stygian::uw {

/// The traps of the sample's levels. Each lies on the tile that it acts on, and does nothing until it is wired.
class TrapBuilder {
public:
    explicit TrapBuilder(LevelBuilder& builder) : m_builder(builder), m_wiring(builder.level().wiring()) {}

    Slot message(Cell cell, const QString& text);
    Slot arrow(Cell cell, Heading direction);
    /// Makes a hostile critter.
    Slot ambush(Prop critter, Cell cell);
    /// Gives the area, of at most 8 x 8 tiles, a flat floor.
    Slot newFloor(Area area, int height, SampleSurface floor);
    Slot setFlag(Cell cell, int variable);
    Slot ifFlag(Cell cell, int variable, Slot whenSet, Slot otherwise);
    /// Returns `first`.
    Slot sequence(Slot first, Slot second);

    // These take a trap or a door, and return the trigger.
    Slot onStep(Cell cell, Slot target) { return m_wiring.connect(cell, target); }
    Slot onHandling(Slot object, Slot target) { return m_wiring.connect(object, target); }
    void once(Slot trigger);

    /// Walking up to the picture on `from` leads to the tile before `to`.
    void stairs(SampleSurface picture, WallFace from, LevelId level, WallFace to);

    // UW2 only.
    void plateOpens(Cell plate, Slot door);
    void bobbingFloor(Cell cell, int lowest, int highest);

private:
    ObjectTable& objects() const { return m_builder.level().objects(); }
    ObjectRecord make(TrapKind kind) const;
    Slot lay(const ObjectRecord& trap, Cell cell) { return objects().add(trap, Holder::tile(cell)); }
    void fire(TriggerKind kind, Cell cell, Slot trap);

    LevelBuilder& m_builder;
    Wiring m_wiring;
};

} // namespace stygian::uw
