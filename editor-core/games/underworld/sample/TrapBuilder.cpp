#include "editor-core/games/underworld/sample/TrapBuilder.h"

#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/traps/TrapDescriptor.h"
#include "editor-core/games/underworld/traps/TrapSettings.h"

namespace stygian::uw {

ObjectRecord TrapBuilder::make(TrapKind kind) const {
    return newTrap(m_builder.edition(), kind);
}

Slot TrapBuilder::message(Cell cell, const QString& text) {
    ObjectRecord trap = make(TrapKind::Text);
    setWideNumber(trap, m_builder.texts().addMessage(text));
    return lay(trap, cell);
}

Slot TrapBuilder::arrow(Cell cell, Heading direction) {
    return m_builder.put(make(TrapKind::Arrow).set(objectBits::heading, raw(direction)), {cell.x, cell.y});
}

Slot TrapBuilder::ambush(Prop critter, Cell cell) {
    const Slot trap = lay(make(TrapKind::CreateObject), cell);
    return m_wiring.connect(trap, m_builder.critter(critter, cell, Heading::North, Attitude::Hostile));
}

Slot TrapBuilder::newFloor(Area area, int height, SampleSurface floor) {
    ObjectRecord trap =
        make(TrapKind::ChangeTerrain).set(objectBits::x, area.width - 1).set(objectBits::y, area.height - 1);
    setTileChange(m_builder.edition(), trap,
                  {raw(CellShape::Open), height, m_builder.entryOf(TextureRole::Floor, floor)});
    return lay(trap, area.first());
}

Slot TrapBuilder::setFlag(Cell cell, int variable) {
    ObjectRecord trap = make(TrapKind::SetVariable);
    setAssignment(m_builder.edition(), trap, {{variable}, Operation::Set, 1});
    return lay(trap, cell);
}

Slot TrapBuilder::ifFlag(Cell cell, int variable, Slot whenSet, Slot otherwise) {
    ObjectRecord trap = make(TrapKind::CheckVariable);
    setComparison(m_builder.edition(), trap, {.first = {variable}, .expected = 1});
    const Slot check = lay(trap, cell);
    m_wiring.wire(check, whenSet, Outcome::First);
    m_wiring.wire(check, otherwise, Outcome::Second);
    return check;
}

Slot TrapBuilder::sequence(Slot first, Slot second) {
    m_wiring.wire(first, second);
    return first;
}

void TrapBuilder::once(Slot trigger) {
    objects().set(trigger, triggerBits::repeats, 0);
}

void TrapBuilder::stairs(SampleSurface picture, WallFace from, LevelId level, WallFace to) {
    m_builder.pictures(picture, {from});
    ObjectRecord teleport =
        make(TrapKind::Teleport).setNamedTile(to.cell() - stepTowards(to.side)).set(objectBits::z, raw(level));
    if (m_builder.edition() == Edition::Uw2) {

        teleport.set(objectBits::heading, raw(opposite(to.side))).set(teleportBits::turnsPlayer, 1);
    }
    onStep(from.cell(), lay(teleport, from.cell()));
}

void TrapBuilder::plateOpens(Cell plate, Slot door) {
    const Slot trap = m_wiring.addDoorTrap(door);
    objects().set(trap, objectBits::quality, raw(DoorAction::Open));
    fire(TriggerKind::Pressure, plate, trap);
}

void TrapBuilder::bobbingFloor(Cell cell, int lowest, int highest) {
    fire(TriggerKind::Timer, cell,
         lay(make(TrapKind::Oscillator).set(objectBits::quality, lowest).set(objectBits::owner, highest), cell));
}

void TrapBuilder::fire(TriggerKind kind, Cell cell, Slot trap) {
    m_wiring.wire(m_builder.put(newTrigger(m_builder.edition(), kind), {cell.x, cell.y}), trap);
}

} // namespace stygian::uw
