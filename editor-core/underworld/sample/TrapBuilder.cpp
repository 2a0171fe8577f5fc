#include "editor-core/underworld/sample/TrapBuilder.h"

#include "editor-core/underworld/model/NewObjects.h"

namespace stygian::uw {

ObjectRecord TrapBuilder::make(TrapKind kind) const {
    return newTrap(m_builder.edition(), kind);
}

Slot TrapBuilder::message(Cell cell, const QString& text) {
    const int number = m_builder.texts().addMessage(text);
    return lay(make(TrapKind::Text).set(objectBits::quality, number >> 5).set(objectBits::owner, number & 31), cell);
}

Slot TrapBuilder::arrow(Cell cell, Heading direction) {
    return m_builder.put(make(TrapKind::Arrow).set(objectBits::heading, raw(direction)), {cell.x, cell.y});
}

Slot TrapBuilder::ambush(Prop critter, Cell cell) {
    const Slot trap = lay(make(TrapKind::CreateObject), cell);
    return m_wiring.connect(trap, m_builder.critter(critter, cell, Heading::North, Mood::Hostile));
}

Slot TrapBuilder::newFloor(Area area, int height, SampleSurface floor) {
    // The tile type is split: its lowest bit is in the quality, and the others are the heading.
    return lay(make(TrapKind::ChangeTerrain)
                   .set(objectBits::quality, m_builder.entryOf(TextureRole::Floor, floor) << 1 | raw(CellShape::Open))
                   .set(objectBits::heading, 0)
                   .set(objectBits::z, height * layout::zPerStep)
                   .set(objectBits::x, area.width - 1)
                   .set(objectBits::y, area.height - 1),
               area.first());
}

Slot TrapBuilder::setFlag(Cell cell, int variable) {
    constexpr int assignment = 2;
    const BitField value = m_builder.edition() == Edition::Uw1 ? objectBits::y : objectBits::owner;
    return lay(
        make(TrapKind::SetVariable).set(objectBits::z, variable).set(objectBits::heading, assignment).set(value, 1),
        cell);
}

Slot TrapBuilder::ifFlag(Cell cell, int variable, Slot whenSet, Slot otherwise) {
    const Slot check = lay(make(TrapKind::CheckVariable).set(objectBits::z, variable).set(objectBits::y, 1), cell);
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
        constexpr int turnsThePlayer = 2;
        teleport.set(objectBits::heading, raw(opposite(to.side))).set(objectBits::x, turnsThePlayer);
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
