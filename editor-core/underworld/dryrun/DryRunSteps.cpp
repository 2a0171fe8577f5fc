#include "editor-core/io/Tr.h"
#include "editor-core/underworld/dryrun/DryRun.h"
#include "editor-core/underworld/dryrun/TrapEffects.h"
#include "editor-core/underworld/fields/Sentences.h"
#include "editor-core/underworld/model/NewObjects.h"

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
        fireDoorTriggers(object);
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

void DryRun::fireDoorTriggers(Slot door) {
    fireOwned(door, isOpenDoor(m_objects.item(door)) ? TriggerKind::Open : TriggerKind::Close);
}

void DryRun::fire(Slot trigger, bool isByPlayer) {
    const ObjectRecord record = m_objects.record(trigger);
    const Slot trap = record.reference();
    const QString cause = Sentences(m_level).cause(trigger);
    if (isByPlayer && !m_circumstances.succeeds(trigger)) {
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

Outcome DryRun::outcomeOf(Slot trap) const {
    const ObjectRecord record = m_objects.record(trap);
    const auto firstIf = [](bool holds) { return holds ? Outcome::First : Outcome::Second; };
    switch (m_objects.trapKindOf(trap)) {
    case TrapKind::CheckVariable:
        return firstIf(comparisonOf(m_level.edition(), record).holds([this](Variable variable) {
            return m_circumstances.valueOf(variable);
        }));
    case TrapKind::Inventory:
        if (m_level.edition() == Edition::Uw2 && record.has(objectBits::x)) {
            return firstIf(m_circumstances.worn.contains(namedItemOf(record)));
        }
        return firstIf(m_circumstances.carriedCountOf(namedItemOf(record)) >= std::max(record.get(objectBits::z), 1));
    case TrapKind::Skill:
        return firstIf(!m_circumstances.succeeds(trap));
    case TrapKind::Proximity:
        return firstIf(m_circumstances.succeeds(trap));
    default:
        return Outcome::Always;
    }
}

void DryRun::runTrap(Slot trap, Cell target) {
    const Sentences sentences(m_level);
    const QString words = sentences.effect(trap, target);
    const Outcome outcome = outcomeOf(trap);
    // Scheduled first, so that it runs after the triggers of a door that this trap works.
    for (const Step next : m_level.traps().stepsAfter(trap)) {
        if (next.outcome == outcome) {
            schedule(Task::Kind::Follow, next.slot, target);
        }
    }
    say(trap, words, outcome == Outcome::Always ? act(trap, target) : sentences.outcome(trap, outcome));
}

/// Returns what came of it, where the trap's own words do not say it all.
QString DryRun::act(Slot trap, Cell target) {
    const ObjectRecord record = m_objects.record(trap);
    const auto resultOf = [this](const std::function<void()>& change) {
        const QString result = changeLevel(change);
        return result.isEmpty() ? Tr::tr("nothing changes") : result;
    };
    switch (m_objects.trapKindOf(trap)) {
    case TrapKind::ChangeTerrain:
    case TrapKind::ChangeFrom:
    case TrapKind::Oscillator:
    case TrapKind::Pit:
    case TrapKind::Bridge:
        return resultOf([&] { runTerrainTrap(m_level, trap, target); });
    case TrapKind::Door:
        return resultOf([&] {
            if (const Slot door = m_level.traps().doorOn(target); door != Slot::None) {
                const ItemId before = m_objects.item(door);
                runDoorTrap(m_level, trap, door);
                if (m_objects.item(door) != before) {
                    fireDoorTriggers(door);
                }
            }
        });
    case TrapKind::CreateObject:
        return m_circumstances.succeeds(trap) ? resultOf([&] { runCreateTrap(m_level, trap, target); })
                                              : Tr::tr("not this time");
    case TrapKind::DeleteObject:
        return m_objects.isHeld(record.reference()) ? changeLevel([&] { m_objects.remove(record.reference()); })
                                                    : Tr::tr("nothing changes");
    case TrapKind::SetVariable:
        return assign(record);
    case TrapKind::Action: {
        const int dialPosition = m_objects.isHeld(m_carrier) ? m_objects.get(m_carrier, objectBits::flags) : 0;
        bool isSimulated = false;
        const QString result = changeLevel([&] { isSimulated = runActionTrap(m_level, trap, target, dialPosition); });
        return isSimulated ? result : Tr::tr("this belongs to the story, and is not simulated");
    }
    case TrapKind::Teleport:
        if (const int level = record.get(objectBits::z); level == 0 || level == raw(m_level.id())) {
            m_events[record.namedTile()] += Tr::tr("player arrives");
        } else {
            m_events[target] += Tr::tr("to level %1").arg(level);
        }
        return {};
    case TrapKind::Arrow:
        m_events[target] += Tr::tr("shoots %1").arg(headingName(record.heading()));
        return {};
    default:
        return {};
    }
}

QString DryRun::assign(const ObjectRecord& trap) {
    const Assignment assignment = assignmentOf(m_level.edition(), trap);
    if (m_level.edition() == Edition::Uw2 && trap.has(objectBits::y)) {
        int& changeCount = m_circumstances.variables[{Variable::codeCount - 1}];
        changeCount = (changeCount + 1) & variableMask(Edition::Uw2);
    }
    if (assignment.variable.code >= Variable::codeCount) {
        return Tr::tr("the game has no such variable");
    }
    int& value = m_circumstances.variables[assignment.variable];
    const int before = std::exchange(value, assignment.appliedTo(m_level.edition(), value));
    return value == before ? Tr::tr("it stays %1").arg(value) : Tr::tr("it goes from %1 to %2").arg(before).arg(value);
}

} // namespace stygian::uw
