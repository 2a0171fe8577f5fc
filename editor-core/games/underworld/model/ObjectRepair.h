#pragma once

#include "editor-core/games/underworld/model/ObjectTable.h"

namespace stygian::uw {

/// Mends what the object table's own edits never cause. Each repair works whatever else is damaged, does nothing
/// where its damage has gone, and keeps every object that can be reached.
class ObjectRepair {
public:
    explicit ObjectRepair(ObjectTable& objects) : m_objects(objects), m_lists(objects.m_lists) {}

    void restoreMarker();

    /// Turns a trigger's ownership into a reference. What it alone held is laid on a tile.
    void disownLink(Slot trigger);
    /// Cuts the links that lead to `target` a second time, or that lead to the player's slot at all.
    void untangle(Slot target);
    /// Lays an object that no list holds on a tile.
    void recover(Slot lost, Cell cell);
    /// The same for one that nothing names, so that its links may be stale. It keeps the contents that are lost too.
    void revive(Slot lost, Cell cell);

    /// Gives the free stacks and the active list lengths that fit, where they have not.
    void recountLists();
    /// Leaves the slot on that stack once if it belongs there, and otherwise not at all.
    void pruneFree(Pool pool, Slot slot);
    /// For a slot that is neither free nor held.
    void release(Slot lost);
    /// Lists the slot as active once if it is a mobile on a tile, and otherwise not at all.
    void mendActive(Slot slot);
    void dropAnimation(Slot slot);
    void dropTimer(Slot slot);
    void addTimer(Slot trigger);

    void mendMobileTile(Slot mobile);
    /// `fresh` supplies the bytes that a static record lacks.
    void moveToMobileSlot(Slot critter, ObjectRecord fresh);

    void clearReference(Slot referrer);
    /// For a trap that is pointless without the object that it acted on.
    void disarm(Slot trap);
    void recountTriggers(Slot trap);

private:
    void appendToTile(Slot first, Slot last, Cell cell);
    void cut(const ObjectIndex::BadLink& link);
    int plausibility(Slot target, Holder holder, Slot previous) const;
    bool isFree(Slot slot) const;
    bool belongsOnActiveList(Slot slot) const;
    std::vector<Slot> soundFreeSlots(Pool pool) const;

    ObjectTable& m_objects;
    SlotLists& m_lists;
};

} // namespace stygian::uw
