#include "editor-core/games/underworld/model/NewObjects.h"
#include "editor-core/games/underworld/traps/TrapGraph.h"
#include "editor-core/games/underworld/traps/TrapKinds.h"

// Traps that work, make, shoot or delete an object.

namespace stygian::uw {
namespace {

namespace bits = objectBits;

QString doorWords(const PlacedTrap& trap, const TrapNames& /*names*/) {
    const Slot door = TrapGraph(trap.objects).doorOn(trap.target);
    const QString subject = door == Slot::None                      ? Tr::tr("the missing door at %1")
                            : isPortcullis(trap.objects.item(door)) ? Tr::tr("the portcullis at %1")
                                                                    : Tr::tr("the door at %1");
    const bool hasLock = trap.objects.findInside(trap.slot, items::lock) != Slot::None;
    const QString phrases[]{hasLock ? Tr::tr("fit a new lock to %1") : Tr::tr("take the lock off %1"),
                            Tr::tr("open %1"), Tr::tr("close %1"), Tr::tr("toggle %1")};
    return phrases[raw(doorActionOf(trap))].arg(subject.arg(trap.target.text()));
}

QString workDoor(const PlacedTrap& trap, TrapWorld& world) {
    ObjectTable& objects = world.objects();
    const Slot door = TrapGraph(objects).doorOn(trap.target);
    if (door == Slot::None) {
        return {};
    }
    if (replacesLock(trap.edition(), trap)) {
        if (const Slot lock = objects.findInside(door, items::lock); lock != Slot::None) {
            objects.remove(lock);
        }
        if (const Slot lock = objects.findInside(trap.slot, items::lock); lock != Slot::None) {
            objects.add(objects.record(lock), Holder::inside(door), 0);
        }
    }
    ObjectRecord record = objects.record(door);
    const DoorAction action = doorActionOf(trap);
    const bool wasOpen = isOpenDoor(record.item());
    const bool opens = action == DoorAction::Toggle ? !wasOpen : action == DoorAction::Open;
    if (isDoor(record.item()) && action != DoorAction::Leave && opens != wasOpen) {
        setDoorOpen(record, opens);
        objects.update(door, record);
        world.doorMoved(door);
    }
    return {};
}

TrapDescriptor doorTrap(Edition edition) {
    std::vector<TrapValue> values{choiceValue("doorAction", Phrase::tr("Action"), bits::quality,
                                              {Phrase::tr("change the lock only"), Phrase::tr("open", "verb"),
                                               Phrase::tr("close"), Phrase::tr("toggle")}),
                                  targetValue(Role::DoorTile)};
    if (edition == Edition::Uw2) {
        values.push_back({"replacesLock", Phrase::tr("Replaces the lock"), Role::Flag, bits::owner,
                          Phrase::tr("With the one that this trap holds, if any. The chain then ends.")});
    }
    return {.kind = TrapKind::Door,
            .values = values,
            .initialise = [](ObjectRecord& trap) { trap.set(bits::quality, raw(DoorAction::Toggle)); },
            .sentence = doorWords,
            .effect = workDoor,
            .endsChain = [edition](const ObjectRecord& trap) { return replacesLock(edition, trap); },
            .changesLevel = true};
}

QString creationWords(const PlacedTrap& trap, const TrapNames& names) {
    const Slot model = trap.firstOwned();
    const int misses = trap.get(bits::quality);
    const QString name = !trap.objects.isHeld(model)                     ? Tr::tr("nothing")
                         : trap.objects.item(model) == items::adventurer ? Tr::tr("a random monster")
                                                                         : Tr::tr("a new %1").arg(names.nameOf(model));
    return withDetails(Tr::tr("make %1 appear at %2").arg(name, trap.target.text()),
                       misses == 0 ? QStringList() : QStringList{Tr::tr("%1% chance").arg(100 - misses * 100 / 63)});
}

QString createObject(const PlacedTrap& trap, TrapWorld& world) {
    ObjectTable& objects = world.objects();
    if (!world.succeeds(trap.slot)) {
        return Tr::tr("not this time");
    }
    if (const Slot model = trap.firstOwned(); objects.isHeld(model)) {
        const Slot copy = objects.add(objects.record(model), Holder::tile(trap.target));
        if (const Slot held = objects.record(model).firstOwned(); objects.isHeld(held)) {
            objects.add(objects.record(held), Holder::inside(copy));
        }
    }
    return {};
}

TrapDescriptor createObjectTrap() {
    return {.kind = TrapKind::CreateObject,
            .values = {{"creates", Phrase::tr("Creates"), Role::Template},
                       targetValue(),
                       {"failureChance", Phrase::tr("Misses in 63"), Role::Number, bits::quality,
                        Phrase::tr("How many times in 63 it makes nothing")}},
            .sentence = creationWords,
            .effect = createObject,
            .chance =
                [](const PlacedTrap& trap, const TrapNames&) {
                    return trap.has(bits::quality) ? Tr::tr("The chance at %1 comes up").arg(trap.target.text())
                                                   : QString();
                },
            .endsChain = always,
            .changesLevel = true};
}

TrapDescriptor deleteObjectTrap() {
    return {.kind = TrapKind::DeleteObject,
            .values = {{"object", Phrase::tr("Deletes"), Role::Victim}},
            .initialise = [](ObjectRecord& trap) { trap.set(bits::isQuantity, 1); },
            .sentence = [](const PlacedTrap& trap,
                           const TrapNames& names) { return Tr::tr("delete %1").arg(names.object(trap.reference())); },
            .effect =
                [](const PlacedTrap& trap, TrapWorld& world) {
                    if (trap.objects.isHeld(trap.reference())) {
                        world.objects().remove(trap.reference());
                    }
                    return QString();
                },
            .endsChain = always,
            .changesLevel = true};
}

/// It has a place and a heading as objects do.
TrapDescriptor arrowTrap() {
    constexpr int arrowItem = 0x12;
    return {.kind = TrapKind::Arrow,
            .values = {{"missile", Phrase::tr("Shoots"), Role::Item, namedItem()}, targetValue()},
            .initialise = [](ObjectRecord& trap) { setWideNumber(trap, arrowItem); },
            .sentence =
                [](const PlacedTrap& trap, const TrapNames& names) {
                    return Tr::tr("shoot one %1 %2 from %3")
                        .arg(names.name(Role::Item, raw(namedItemOf(trap))), headingName(trap.heading()),
                             trap.target.text());
                },
            .effect =
                [](const PlacedTrap& trap, TrapWorld& world) {
                    world.shoot(trap.target, trap.heading());
                    return QString();
                }};
}

} // namespace

std::vector<TrapDescriptor> objectTraps(Edition edition) {
    return {doorTrap(edition), createObjectTrap(), deleteObjectTrap(), arrowTrap()};
}

} // namespace stygian::uw
