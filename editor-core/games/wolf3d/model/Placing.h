#pragma once

#include "editor-core/games/wolf3d/model/MapSlot.h"

// Edits that keep a map sensible. They need an open Transaction, and throw Refusal.
namespace stygian::wolf {

/// Doors are kinds too, above every code that the game knows.
constexpr KindId kindOf(Lock lock) {
    return static_cast<KindId>(1000 + raw(doorCode(lock, true)));
}
std::optional<Lock> lockOfKind(KindId kind);

/// A door fits itself to the walls beside it, and a second start takes the place of the first.
ThingId place(MapSlot& map, KindId kind, const Spot& spot);
/// The same for exactly this code.
ThingId placeObject(MapSlot& map, ThingCode code, Cell cell, std::optional<ThingId> id = {});

void move(MapSlot& map, Cell from, Layer layer, const Spot& to);
void remove(MapSlot& map, Cell cell, Layer layer);

/// Opens the cells, as floor of the area beside them or of a new one. If `painted` is a wall, it lines the opening.
void carve(MapSlot& map, const CellSet& cells, WallCode painted);
/// For a cell that stops being a door or an ambush.
WallCode floorFor(const Plan& plan, Cell cell);

} // namespace stygian::wolf
