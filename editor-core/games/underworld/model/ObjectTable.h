#pragma once

#include "editor-core/games/underworld/model/ObjectIndex.h"
#include "editor-core/games/underworld/model/SlotLists.h"

namespace stygian::uw {

/// A level's objects. It alone writes `next`, ownership links, references and the slot lists, and each of its edits
/// leaves every slot free or held exactly once, with no reference dangling. An edit that cannot throws Refusal.
/// Slots are never renumbered, since files outside the level name them.
class ObjectTable {
public:
    /// A trap's flags count its triggers, in four bits.
    static constexpr int mostTriggersPerTrap = 15;

    ObjectTable(Edition edition, Buffer& level) : m_edition(edition), m_level(level), m_lists(edition, level) {}

    Edition edition() const { return m_edition; }
    /// Valid until the next edit.
    const ObjectIndex& index() const;
    const SlotLists& lists() const { return m_lists; }

    ObjectRecord record(Slot slot) const { return readRecord(m_level.bytes(), slot); }
    int get(Slot slot, BitField field) const { return m_level.get(field.at(layout::recordOffset(slot))); }
    ItemId item(Slot slot) const { return static_cast<ItemId>(get(slot, objectBits::item)); }
    TrapKind trapKindOf(Slot slot) const { return trapKind(m_edition, item(slot)); }
    TriggerKind triggerKindOf(Slot slot) const { return triggerKind(m_edition, item(slot)); }

    bool isHeld(Slot slot) const { return raw(slot) < layout::slotCount && index()[slot].isHeld; }
    Holder holderOf(Slot slot) const { return index()[slot].holder; }
    Cell cellOf(Slot slot) const { return holderOf(slot).cell; }
    /// The list in order, up to where it loops or crosses another.
    std::vector<Slot> listOf(Holder holder) const;
    std::vector<Slot> onTile(Cell cell) const { return listOf(Holder::tile(cell)); }
    std::vector<Slot> contents(Slot owner) const { return listOf(Holder::inside(owner)); }
    /// The first of the contents with this item, or None.
    Slot findInside(Slot owner, ItemId wanted) const;
    /// The object and all that it owns, holders first.
    std::vector<Slot> withContents(Slot slot) const;
    /// The triggers and traps whose reference is `slot`.
    std::vector<Slot> referrers(Slot slot) const;
    int triggerCount(Slot trap) const;

    /// The record's own chain, contents and reference are ignored. `position` in the list defaults to one where the
    /// game will find the object. Critters take a mobile slot, and others only if `pool` asks for it.
    Slot add(ObjectRecord record, Holder holder, std::optional<std::size_t> position = {}, Pool pool = Pool::Static);
    void move(Slot slot, Holder holder, std::optional<std::size_t> position = {});
    /// With all that it owns. Triggers of a removed trap go too, and a trap that acted on it loses its effect.
    void remove(Slot slot);
    /// Points a trigger at a trap, or a trap at the object that it acts on. None unlinks it.
    void link(Slot referrer, Slot target);

    /// Changes an object's own fields. It refuses a change that one of the edits above must make.
    void update(Slot slot, const ObjectRecord& record);
    /// Like `update`, for a record from elsewhere whose fields agree with each other already.
    void overwrite(Slot slot, const ObjectRecord& record);
    /// If the slot is free, the next object of its pool gets it.
    void useNext(Slot slot);
    void set(Slot slot, BitField field, int value) { update(slot, record(slot).set(field, value)); }

private:
    friend class ObjectRepair;

    void write(Slot slot, const ObjectRecord& record);
    void poke(Slot slot, BitField field, int value) { m_level.set(field.at(layout::recordOffset(slot)), value); }
    void requireSound(Slot slot) const;
    void checkUpdate(Slot slot, const ObjectRecord& old, const ObjectRecord& record) const;

    Slot allocate(Pool pool);
    void release(Slot slot);
    void prepareToOwn(Slot owner);
    Slot headOf(Holder holder) const;
    void setFollower(Holder holder, Slot previous, Slot follower);
    std::size_t defaultPosition(ItemId added, Holder holder, const std::vector<Slot>& list) const;
    void attach(Slot slot, Holder holder, std::optional<std::size_t> position);
    void detach(Slot slot);
    void keepSecondOutcomeInPlace(Slot owner, bool firstOutcomeLeft);

    void settle(Slot slot, Holder holder);
    void followMove(Slot moved, Cell from, Holder to);
    void forgetTargets(const std::vector<Slot>& removed);

    Edition m_edition;
    Buffer& m_level;
    SlotLists m_lists;
    Derived<ObjectIndex> m_index;
};

} // namespace stygian::uw
