#pragma once

#include "editor-core/games/underworld/model/StoredInventory.h"

// Edits of Project::inventory that keep to what PLAYER.DAT can hold. They throw Refusal.

namespace stygian::uw {

class UwLevel;

/// Into the place, or into the container that is there.
Slot addToPlace(UwLevel& inventory, ItemId item, Cell place);
Slot addToContainer(UwLevel& inventory, ItemId item, Slot container);
/// The same for what is carried already.
void moveToPlace(UwLevel& inventory, Slot slot, Cell place);
/// Like `moveToPlace`, but what is in the way goes where the object was.
void swapIntoPlace(UwLevel& inventory, Slot slot, Cell place);
/// Into a free place of the backpack or, failing that, into a container.
void stow(UwLevel& inventory, Slot slot);
Slot addStowed(UwLevel& inventory, ItemId item);

/// None if the place is empty.
Slot occupantOf(const UwLevel& inventory, Cell place);
/// False for what lies on a cell that is no place, or behind another. The game would never show it.
bool hasPlace(const UwLevel& inventory, Slot slot);

/// An object's place as a field.
ThingField placeField(UwLevel& inventory);

} // namespace stygian::uw
