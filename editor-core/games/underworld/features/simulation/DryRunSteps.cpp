#include "editor-core/games/underworld/features/simulation/DryRun.h"
#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/project/Sentences.h"
#include "editor-core/games/underworld/traps/References.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {

void DryRun::use(Slot object) {
    const Slot first = m_level.traps().firedBy(object).front();
    const TriggerKind kind = m_objects.triggerKindOf(first);
    ObjectRecord record = m_objects.record(object);
    const ItemId item = record.item();
    const bool swings = isDoor(item) && (kind == TriggerKind::Open || kind == TriggerKind::Close);
    if (swings) {
        setDoorOpen(record, !isOpenDoor(item));
    } else if (kind == TriggerKind::Use && isSwitch(item)) {
        record.set(objectBits::item, raw(item) ^ 8);
    } else if (kind == TriggerKind::Use && isDial(item)) {
        record.set(objectBits::flags, (record.get(objectBits::flags) + 1) & 7);
    }
    const QString words = kind == TriggerKind::Look     ? Tr::tr("the player looks at %1")
                          : kind == TriggerKind::PickUp ? Tr::tr("the player picks up %1")
                          : kind == TriggerKind::Unlock ? Tr::tr("the player unlocks %1")
                                                        : Tr::tr("the player uses %1");
    const QString name = Sentences(m_level).object(object);
    say(object, words.arg(name), changeLevel([&] { m_objects.update(object, record); }));

    if (swings) {
        doorMoved(object);
    } else if (isTrap(m_objects.item(first))) {
        schedule(Task::Kind::Expire, first);
        schedule(Task::Kind::Follow, first, m_objects.cellOf(object));
    } else {
        fireOwned(object, kind);
    }
}

void DryRun::fireOwned(Slot object, TriggerKind kind) {
    std::vector<Slot> triggers = m_level.traps().firedBy(object);
    const ItemId item = m_objects.item(object);
    if (isSwitch(item) && !triggers.empty()) {
        triggers = {item == closedForm(item) ? triggers.front() : triggers.back()};
    } else if (m_level.edition() == Edition::Uw1 && !triggers.empty()) {
        triggers.resize(1);
    }
    std::ranges::reverse(triggers);
    for (const Slot trigger : triggers) {
        if (m_objects.triggerKindOf(trigger) == kind) {
            schedule(Task::Kind::Fire, trigger);
        }
    }
}

void DryRun::doorMoved(Slot door) {
    fireOwned(door, isOpenDoor(m_objects.item(door)) ? TriggerKind::Open : TriggerKind::Close);
}

void DryRun::fire(Slot trigger, bool isByPlayer) {
    const ObjectRecord record = m_objects.record(trigger);
    const Slot trap = record.reference();
    const QString cause = Sentences(m_level).cause(trigger);
    if (isByPlayer && !m_state.succeeds(trigger)) {
        say(trigger, cause, Tr::tr("the search finds nothing"));
        return;
    }
    if (!m_objects.isHeld(trap) || !isTrap(m_objects.item(trap))) {
        say(trigger, cause, Tr::tr("the trigger has no trap"));
        return;
    }
    const QString result = isByPlayer && !record.has(triggerBits::byPlayer)
                               ? Tr::tr("the player cannot fire this trigger, but suppose that it fires at %1")
                               : Tr::tr("the trigger fires at %1");
    say(trigger, cause, result.arg(record.namedTile().text()));
    if (!record.has(triggerBits::repeats)) {
        schedule(Task::Kind::Expire, trigger);
    }
    schedule(Task::Kind::Follow, trap, record.namedTile());
}

void DryRun::expire(Slot slot) {
    const Slot trap = isTrigger(m_objects.item(slot)) ? m_objects.record(slot).reference() : slot;
    say(slot,
        Tr::tr("it works once only, so the game deletes %1 and all its triggers").arg(Sentences(m_level).object(trap)));
    m_objects.remove(trap);
}

void DryRun::runTrap(Slot trap, Cell target) {
    const Sentences sentences(m_level);
    const TrapDescriptor& descriptor = descriptorOf(m_objects, trap);
    const PlacedTrap placed(m_objects, trap, target);
    const QString words = descriptor.sentence(placed, sentences);
    const Outcome outcome = !descriptor.test                 ? Outcome::Always
                            : descriptor.test(placed, *this) ? Outcome::First
                                                             : Outcome::Second;
    // Scheduled first, so that it runs after the triggers of a door that this trap works.
    for (const Step next : m_level.traps().stepsAfter(trap)) {
        if (next.outcome == outcome) {
            schedule(Task::Kind::Follow, next.slot, target);
        }
    }
    say(trap, words, outcome == Outcome::Always ? act(descriptor, placed) : sentences.outcome(trap, outcome));
}

/// Returns what came of it, where the trap's own words do not say it all.
QString DryRun::act(const TrapDescriptor& descriptor, const PlacedTrap& trap) {
    if (!descriptor.effect) {
        return descriptor.isStory ? Tr::tr("this belongs to the story, and is not simulated") : QString();
    }
    if (!descriptor.changesLevel) {
        return descriptor.effect(trap, *this);
    }
    QString remark;
    const QString changes = changeLevel([&] { remark = descriptor.effect(trap, *this); });
    return !remark.isEmpty() ? remark : !changes.isEmpty() ? changes : Tr::tr("nothing changes");
}

int DryRun::dialPosition() const {
    return m_objects.isHeld(m_carrier) ? m_objects.get(m_carrier, objectBits::flags) : 0;
}

void DryRun::teleportPlayer(const PlacedTrap& teleport) {
    const TeleportTarget destination = *destinationOf(m_level.edition(), teleport, m_level.id());
    if (destination.level == m_level.id()) {
        m_events[destination.tile] += Tr::tr("player arrives");
    } else {
        m_events[teleport.target] += Tr::tr("to level %1").arg(raw(destination.level));
    }
}

void DryRun::shoot(Cell from, Heading direction) {
    m_events[from] += Tr::tr("shoots %1").arg(headingName(direction));
}

} // namespace stygian::uw
