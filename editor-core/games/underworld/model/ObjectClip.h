#pragma once

#include "editor-core/games/underworld/model/ObjectTable.h"

#include <functional>
#include <map>

namespace stygian::uw {

/// An object as it was copied. Slots and tiles are those of the level that it came from.
struct CopiedObject {
    Slot slot = Slot::None;
    Holder holder;
    ObjectRecord record;
    /// What its reference pointed at, to tell later whether that slot still holds the same thing.
    ItemId referencedItem{};
};

/// Holders come before their contents.
using ObjectClip = std::vector<CopiedObject>;

/// The objects with all that they own.
ObjectClip copyObjects(const ObjectTable& table, const std::vector<Slot>& objects);

struct ObjectPasting {
    /// Where an outermost object of the clip goes.
    std::function<Holder(const CopiedObject&)> destination;
    /// The new place of a tile that was copied too, or nothing for any other tile.
    std::function<std::optional<Cell>(Cell)> movedTile;
    /// Only then can a reference to something outside the clip be kept.
    bool isSameLevel = false;
};

struct PastedObjects {
    /// From the slot in the clip to the slot of the copy.
    std::map<Slot, Slot> copies;
    /// Links to things outside the clip that could not come along.
    int lostLinks = 0;
};

/// References within the clip point at the copies.
PastedObjects pasteObjects(ObjectTable& table, const ObjectClip& clip, const ObjectPasting& pasting);

} // namespace stygian::uw
