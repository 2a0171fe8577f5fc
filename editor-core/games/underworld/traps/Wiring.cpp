#include "editor-core/games/underworld/traps/Wiring.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/model/Enchantment.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/traps/DoorLocks.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

TriggerKind naturalTrigger(ItemId carrier) {
    if (isDoor(carrier)) {
        return TriggerKind::Open;
    }
    if (carrier == items::writing || carrier == items::gravestone || isWallPicture(carrier)) {
        return TriggerKind::Look;
    }
    return isPortable(carrier) ? TriggerKind::PickUp : TriggerKind::Use;
}

} // namespace

Slot Wiring::addDoorTrap(Slot door) {
    if (!m_objects.holderOf(door).isTile()) {
        throw Refusal(Tr::tr("A trap can only work a door that stands on the map."));
    }
    lockIfPortcullis(door);
    const Slot trap = m_objects.add(newTrap(m_objects.edition(), TrapKind::Door), m_objects.holderOf(door));
    copyLockToTrap(m_objects, door, trap);
    return trap;
}

void Wiring::lockIfPortcullis(Slot door) {
    if (isPortcullis(m_objects.item(door)) && m_objects.findInside(door, items::lock) == Slot::None) {
        std::vector<Slot> traps = m_objects.index().held();
        std::erase_if(traps, [&](Slot trap) { return m_graph.doorOf(trap) != door; });
        lockPortcullis(m_objects, door, traps);
    }
}

Slot Wiring::stepFor(Slot target) {
    const ItemId item = m_objects.item(target);
    if (isDoor(item)) {
        return addDoorTrap(target);
    }
    if (!isTrapOrTrigger(item)) {
        throw Refusal(Tr::tr("A link must end on a door or a trap."));
    }
    return target;
}

Slot Wiring::connect(Cell from, Slot to) {
    const Slot trigger = m_placement.add(newTrigger(m_objects.edition(), TriggerKind::Move), {from.centre()});
    wire(trigger, stepFor(to));
    return trigger;
}

Slot Wiring::connect(Slot from, Slot to) {
    if (from == to) {
        throw Refusal(Tr::tr("An object cannot be linked to itself."));
    }
    const ItemId source = m_objects.item(from);
    const TrapDescriptor& descriptor = descriptorOf(m_objects, from);
    if (descriptor.pointsAtObject()) {
        m_objects.link(from, to);
        return from;
    }
    if (descriptor.has(Role::Template) && !isTrapOrTrigger(m_objects.item(to))) {
        m_objects.move(to, Holder::inside(from), 0);
        return from;
    }
    if (isTrapOrTrigger(source)) {
        wire(from, stepFor(to));
        return from;
    }
    const Slot trigger = triggerIn(from, to);
    if (trigger != to) {
        extend(trigger, stepFor(to));
    }
    return trigger;
}

/// The trigger by which an object sets things off: the one it has, the one being linked to it, or a new one.
Slot Wiring::triggerIn(Slot carrier, Slot target) {
    if (isTrigger(m_objects.item(target))) {
        if (liesOnTile(m_objects.triggerKindOf(target))) {
            throw Refusal(Tr::tr("This kind of trigger fires from a tile, not from inside an object."));
        }
        m_objects.move(target, Holder::inside(carrier));
        return target;
    }
    const TriggerKind kind = naturalTrigger(m_objects.item(carrier));
    for (const Slot slot : m_objects.contents(carrier)) {
        // UW1 looks at an object's first trigger only, so a second would never fire.
        if (m_objects.triggerKindOf(slot) == kind ||
            (m_objects.edition() == Edition::Uw1 && isTrigger(m_objects.item(slot)))) {
            return slot;
        }
    }
    freeLinkOfEnchantment(m_objects, carrier);
    // A writing can name its text in `owner` instead, which frees its link.
    ObjectRecord record = m_objects.record(carrier);
    const bool isInscribed = record.item() == items::writing || record.item() == items::gravestone;
    if (const auto text = record.property(); isInscribed && text && *text <= objectBits::owner.maximum()) {
        m_objects.update(carrier,
                         record.set(objectBits::isQuantity, 0).set(objectBits::link, 0).set(objectBits::owner, *text));
    }
    return m_objects.add(newTrigger(m_objects.edition(), kind), Holder::inside(carrier));
}

/// The last step of a straight chain, if another can follow it; otherwise None.
Slot Wiring::openEndOf(Slot step) const {
    const Slot last = m_graph.chainFrom(step).back();
    const auto branches = [this](Slot slot) { return isCondition(m_objects.trapKindOf(slot)); };
    const bool isOpen = m_graph.hasOutcome(last, Outcome::Always) && m_objects.record(last).link() <= Slot::Player;
    return isOpen && std::ranges::none_of(m_graph.chainFrom(step), branches) ? last : Slot::None;
}

/// Adds a step to what the trigger does already: after it if the chain can go on, else before it.
void Wiring::extend(Slot trigger, Slot step) {
    if (m_graph.reaches(trigger, step)) {
        throw Refusal(Tr::tr("These two are linked already."));
    }
    if (const Slot end = openEndOf(trigger); end != Slot::None) {
        wire(end, step);
        return;
    }
    const Slot end = openEndOf(step);
    if (end == Slot::None) {
        throw Refusal(Tr::tr("This already sets off a trap that ends its chain, and so would the new one. The game "
                             "cannot run both from one trigger."));
    }
    const Slot former = m_objects.record(trigger).reference();
    wire(trigger, step);
    wire(end, former);
}

Outcome Wiring::freeOutcomeOf(Slot trap) const {
    if (!isCondition(m_objects.trapKindOf(trap))) {
        return Outcome::Always;
    }
    const std::vector<Slot> steps = m_objects.contents(trap);
    const bool firstIsFree =
        steps.empty() || (m_objects.trapKindOf(steps[0]) == TrapKind::Nothing && m_objects.contents(steps[0]).empty());
    return firstIsFree ? Outcome::First : Outcome::Second;
}

void Wiring::wire(Slot from, Slot to, std::optional<Outcome> outcome) {
    if (m_graph.reaches(to, from)) {
        throw Refusal(Tr::tr("That would make the chain loop, and the game would hang."));
    }
    if (isTrigger(m_objects.item(from))) {
        m_objects.link(from, to);
        return;
    }
    const Outcome way = outcome.value_or(freeOutcomeOf(from));
    if (!m_graph.hasOutcome(from, way)) {
        throw Refusal(Tr::tr("The game ends a chain at this kind of trap, so nothing can follow it."));
    }
    const Holder holder = m_objects.holderOf(to);
    const bool isLoose = holder.isTile() && m_objects.referrers(to).empty();
    if (isTrigger(m_objects.item(to))) {
        if (!isLoose) {
            throw Refusal(Tr::tr("That trigger belongs to another object. Link to its trap instead."));
        }
        own(from, to, way);
        return;
    }
    // A trap that follows a trap acts on the same tile. A trigger between them sets another, and lets it be shared.
    const bool needsTrigger = way == Outcome::Second && m_objects.edition() == Edition::Uw1;
    if (isLoose && !needsTrigger && holder.cell == m_graph.targetOf(from)) {
        own(from, to, way);
        return;
    }
    const Slot relay =
        m_objects.add(newTrigger(m_objects.edition(), TriggerKind::Use), Holder::tile(m_objects.cellOf(from)));
    m_objects.link(relay, to);
    own(from, relay, way);
}

void Wiring::own(Slot trap, Slot step, Outcome outcome) {
    const std::vector<Slot> steps = m_objects.contents(trap);
    const std::size_t position = outcome == Outcome::Second ? 1 : 0;
    const bool isPlaceholder = outcome == Outcome::First && !steps.empty() && freeOutcomeOf(trap) == Outcome::First;
    if (steps.size() > position && !isPlaceholder) {
        throw Refusal(
            Tr::tr("This trap has its next step already. Link from the end of the chain, or unlink that step first."));
    }
    if (steps.size() < position) {
        m_objects.add(newTrap(m_objects.edition(), TrapKind::Nothing), Holder::inside(trap));
    }
    m_objects.move(step, Holder::inside(trap), position);
    if (isPlaceholder) {
        m_objects.remove(steps[0]);
    }
}

void Wiring::unwire(Slot from, Slot to) {
    if (m_objects.record(from).reference() == to) {
        m_objects.link(from, Slot::None);
    } else if (m_objects.holderOf(to).owner == from) {
        m_objects.move(to, Holder::tile(m_objects.cellOf(to)));
    } else {
        throw Refusal(Tr::tr("These two are not linked."));
    }
}

void Wiring::aim(Slot step, Cell target) {
    TileMap::require(target);
    const bool isOfTrigger = isTrigger(m_objects.item(step));
    const Slot trap = isOfTrigger ? m_objects.record(step).reference() : step;
    const std::vector<Slot> triggers = isOfTrigger ? std::vector{step} : m_objects.referrers(trap);
    if (m_objects.isHeld(trap) && m_objects.cellOf(trap) != target) {
        // A step of a chain acts where the step before it does, so it needs a trigger of its own to act elsewhere.
        const Slot owner = m_objects.holderOf(trap).owner;
        const std::vector<Step> siblings = owner == Slot::None ? std::vector<Step>() : m_graph.stepsAfter(owner);
        const auto own = std::ranges::find(siblings, trap, &Step::slot);
        m_placement.move(trap, {target.centre()});
        if (own != siblings.end()) {
            wire(owner, trap, own->outcome);
        }
    }
    for (const Slot trigger : triggers) {
        if (isTrigger(m_objects.item(trigger))) {
            m_objects.update(trigger, m_objects.record(trigger).setNamedTile(target));
        }
    }
}

} // namespace stygian::uw
