#include "editor-core/games/underworld/features/graph/ChainEdits.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

Slot layNode(UwLevel& level, ItemId item, Cell tile) {
    return slotOf(level.addThing(static_cast<KindId>(item), {tile.centre()}));
}

/// None where nothing of the kind can follow.
Slot tryAddingAfter(UwLevel& level, ItemId item, Slot after) {
    const ObjectRecord record = level.objects().record(after);
    const bool isStep = isTrapOrTrigger(record.item());
    if (record.reference() != Slot::None) {
        return Slot::None;
    }
    try {
        Transaction attempt(level.project().history());
        const Slot added = layNode(level, item, level.traps().targetOf(after));
        if (isStep) {
            level.wiring().wire(after, added);
        } else {
            level.wiring().connect(after, added);
        }
        attempt.commit();
        return added;
    } catch (const Refusal&) {
        return Slot::None;
    }
}

} // namespace

void wireNodes(UwLevel& level, Slot from, Outcome outcome, Slot to) {
    const ObjectTable& objects = level.objects();
    if (!isTrapOrTrigger(objects.item(from))) {
        level.wiring().connect(from, to);
    } else if (isTrapOrTrigger(objects.item(to))) {
        level.wiring().wire(from, to, outcome);
    } else if (isDoor(objects.item(to))) {
        level.wiring().wire(from, level.wiring().addDoorTrap(to), outcome);
    } else {
        throw Refusal(Tr::tr("A link must end on a door or a trap."));
    }
}

Slot addNode(UwLevel& level, ItemId item, Slot after, Cell tile) {
    const Slot added = level.objects().isHeld(after) ? tryAddingAfter(level, item, after) : Slot::None;
    return added != Slot::None ? added : layNode(level, item, tile);
}

void removeNodes(UwLevel& level, const std::vector<Slot>& nodes) {
    const ObjectTable& objects = level.objects();
    // All are set free first, since removing one can hand its slot to a placeholder.
    for (const Slot node : nodes) {
        for (const Step next : level.traps().stepsAfter(node)) {
            const bool isKept = isTrap(objects.item(next.slot)) && objects.trapKindOf(next.slot) != TrapKind::Nothing;
            if (isKept && objects.holderOf(next.slot).owner == node) {
                level.wiring().unwire(node, next.slot);
            }
        }
    }
    for (const Slot node : nodes) {
        if (objects.isHeld(node)) {
            level.removeThing(thingOf(node));
        }
    }
}

} // namespace stygian::uw
