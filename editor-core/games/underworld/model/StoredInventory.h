#pragma once

#include "editor-core/document/Field.h"
#include "editor-core/games/underworld/model/ObjectTable.h"

// The inventory at the end of a deciphered PLAYER.DAT, to and from the bytes of a level.

namespace stygian::uw {

constexpr int carryingPlaceCount = 19;
constexpr int firstBackpackPlace = 11;

/// Head, hands, backpack and so on, in the file's order.
std::vector<Choice> carryingPlaces();

constexpr Cell cellOfPlace(int place) {
    return {place, 0};
}
constexpr bool isCarryingPlace(Cell cell) {
    return cell.y == 0 && cell.x >= 0 && cell.x < carryingPlaceCount;
}

/// The link of the player's object, which starts one chain of all that is in a place.
BitField firstCarried(Edition edition);

struct StoredInventory {
    /// Object k of the file is in the k-th static slot. What has no place lies on a cell that is none.
    Bytes level;
    /// Links that loop, cross or lead to no object, and places that name nothing carried. The level lacks them.
    int brokenLinks = 0;
};

/// Throws FormatError.
StoredInventory readInventory(Edition edition, ByteView file);
/// The file with these objects in place of its own, numbered as the game numbers them.
Bytes withInventory(ByteView file, const ObjectTable& objects);

} // namespace stygian::uw
