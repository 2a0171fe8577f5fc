#include "editor-core/games/underworld/project/Carrying.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/games/underworld/project/NewItems.h"
#include "editor-core/games/underworld/project/UwLevel.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {
namespace {

/// Where an object waits in the middle of an edit.
constexpr Cell inTransit{0, 2};

Slot addInTransit(UwLevel& inventory, ItemId item) {
    return inventory.objects().add(newObject(inventory.edition(), item, inventory.art()), Holder::tile(inTransit));
}

void requirePortable(const UwLevel& inventory, ItemId item) {
    if (!isPortable(item)) {
        throw Refusal(Tr::tr("The player cannot carry the %1.").arg(inventory.art().itemName(item)));
    }
}

} // namespace

Slot occupantOf(const UwLevel& inventory, Cell place) {
    const std::vector<Slot> there = inventory.objects().onTile(place);
    return there.empty() ? Slot::None : there.front();
}

bool hasPlace(const UwLevel& inventory, Slot slot) {
    const Holder holder = inventory.objects().holderOf(slot);
    return !holder.isTile() || (isCarryingPlace(holder.cell) && occupantOf(inventory, holder.cell) == slot);
}

Slot addToPlace(UwLevel& inventory, ItemId item, Cell place) {
    const Slot slot = addInTransit(inventory, item);
    moveToPlace(inventory, slot, place);
    return slot;
}

Slot addToContainer(UwLevel& inventory, ItemId item, Slot container) {
    const Slot slot = addInTransit(inventory, item);
    inventory.putInside(thingOf(slot), thingOf(container));
    return slot;
}

Slot addStowed(UwLevel& inventory, ItemId item) {
    const Slot slot = addInTransit(inventory, item);
    stow(inventory, slot);
    return slot;
}

void moveToPlace(UwLevel& inventory, Slot slot, Cell place) {
    requirePortable(inventory, inventory.objects().item(slot));
    if (!isCarryingPlace(place)) {
        throw Refusal(Tr::tr("The inventory has no place %1. Its places are %2 to %3.")
                          .arg(place.text(), cellOfPlace(0).text(), cellOfPlace(carryingPlaceCount - 1).text()));
    }
    const Slot occupant = occupantOf(inventory, place);
    if (occupant == Slot::None || occupant == slot) {
        inventory.objects().move(slot, Holder::tile(place));
    } else if (isContainer(inventory.objects().item(occupant))) {
        inventory.putInside(thingOf(slot), thingOf(occupant));
    } else {
        throw Refusal(Tr::tr("“%1” holds the %2 already.")
                          .arg(carryingPlaces().at(place.x).label, inventory.nameOf(thingOf(occupant))));
    }
}

void swapIntoPlace(UwLevel& inventory, Slot slot, Cell place) {
    ObjectTable& objects = inventory.objects();
    const Slot occupant = occupantOf(inventory, place);
    if (occupant != Slot::None && occupant != slot && !isContainer(objects.item(occupant))) {
        objects.move(occupant, objects.holderOf(slot));
    }
    moveToPlace(inventory, slot, place);
}

void stow(UwLevel& inventory, Slot slot) {
    ObjectTable& objects = inventory.objects();
    for (int place = firstBackpackPlace; place < carryingPlaceCount; ++place) {
        if (occupantOf(inventory, cellOfPlace(place)) == Slot::None) {
            moveToPlace(inventory, slot, cellOfPlace(place));
            return;
        }
    }
    // The containers after these take only one kind of thing.
    constexpr int lastGeneralContainer = 0x087;
    for (int place = 0; place < carryingPlaceCount; ++place) {
        const Slot bag = occupantOf(inventory, cellOfPlace(place));
        if (bag != Slot::None && bag != slot && isContainer(objects.item(bag)) &&
            raw(objects.item(bag)) <= lastGeneralContainer) {
            moveToPlace(inventory, slot, cellOfPlace(place));
            return;
        }
    }
    throw Refusal(
        Tr::tr("The backpack is full, and there is no bag to put the %1 in.").arg(inventory.nameOf(thingOf(slot))));
}

ThingField placeField(UwLevel& inventory) {
    constexpr int elsewhere = carryingPlaceCount;
    const auto choices = [] {
        std::vector<Choice> all = carryingPlaces();
        all.push_back({elsewhere, Tr::tr("Inside another object"), "inside"});
        return all;
    };
    return {{"place", Tr::tr("Place"), FieldKind::Choice, 0, elsewhere, choices},
            [&inventory](ThingId id) {
                const Holder holder = inventory.objects().holderOf(slotOf(id));
                return holder.isTile() && isCarryingPlace(holder.cell) ? holder.cell.x : int{elsewhere};
            },
            [&inventory](ThingId id, const FieldValue& value) {
                if (value.number() == elsewhere) {
                    throw Refusal(Tr::tr("To put it inside, choose the place of the container."));
                }
                moveToPlace(inventory, slotOf(id), cellOfPlace(value.number()));
            }};
}

} // namespace stygian::uw
