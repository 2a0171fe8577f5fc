#pragma once

#include "editor-core/games/underworld/model/ObjectTable.h"
#include "editor-core/games/underworld/model/TileMap.h"

namespace stygian::uw {

/// Whether the object's z is a height in the world. For most traps, locks and look triggers it is a setting.
bool hasHeight(Edition edition, ItemId item);
/// The same for its place within the tile, and for its heading.
bool hasPlaceInTile(Edition edition, ItemId item);
bool hasHeading(Edition edition, ItemId item);

/// Puts objects where they belong: on the floor, across a passage, or on a wall.
class Placement {
public:
    Placement(TileMap& tiles, ObjectTable& objects) : m_tiles(tiles), m_objects(objects) {}

    Slot add(ObjectRecord record, const Spot& spot);
    /// It keeps its height above the floor. A door takes its door traps along.
    void move(Slot slot, const Spot& spot);
    void moveAlone(Slot slot, const Spot& spot);

    /// A door stays centred on its tile, and what hangs on a wall goes to the wall that it now faces.
    void face(Slot slot, Heading heading);

    /// Changes a tile's type or height. What stood on its floor, or hung on its walls, follows.
    void reshape(Cell cell, BitField field, int value);

private:
    void fit(ObjectRecord& record, const Spot& spot, int zAboveFloor) const;
    void fitDoor(ObjectRecord& door, Cell cell) const;
    static void setDoorHeading(ObjectRecord& door, Heading heading);
    void fitToWall(ObjectRecord& record, const Spot& spot) const;
    int floorUnder(const ObjectRecord& record, Cell cell) const;

    TileMap& m_tiles;
    ObjectTable& m_objects;
};

} // namespace stygian::uw
