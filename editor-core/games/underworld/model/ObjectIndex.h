#pragma once

#include "editor-core/games/underworld/model/ObjectRecord.h"

namespace stygian::uw {

/// A list of objects: a tile's, or the one that an object owns.
struct Holder {
    Cell cell;
    Slot owner = Slot::None;

    static Holder tile(Cell cell) { return {cell, Slot::None}; }
    static Holder inside(Slot owner) { return {{}, owner}; }

    bool isTile() const { return owner == Slot::None; }
};

/// Who holds which slot, from one walk over a level's chains. The walk ends on any bytes: it visits a slot once, and
/// notes each link that leads to one again.
class ObjectIndex {
public:
    struct Entry {
        bool isHeld = false;
        /// A link to or from it loops or crosses another chain.
        bool isTangled = false;
        /// Its cell is that of the outermost holder.
        Holder holder;
        Slot previous = Slot::None;
    };

    /// A link that leads to the player's slot or to one that is held already.
    struct BadLink {
        Holder holder;
        /// None if it is the head of the list.
        Slot previous = Slot::None;
        Slot target = Slot::None;
        bool isLoop = false;
    };

    explicit ObjectIndex(ByteView level);

    const Entry& operator[](Slot slot) const { return m_entries.at(raw(slot)); }
    /// Tile by tile, with holders before their contents.
    const std::vector<Slot>& held() const { return m_held; }
    const std::vector<BadLink>& badLinks() const { return m_badLinks; }

    /// Whether `slot` is `container` or lies within it, however deeply.
    bool isWithin(Slot slot, Slot container) const;

private:
    void walk(ByteView level, Holder holder, Slot first);
    bool leadsTo(Slot from, Holder holder, Slot previous) const;

    std::vector<Entry> m_entries = std::vector<Entry>(layout::slotCount);
    std::vector<Slot> m_held;
    std::vector<BadLink> m_badLinks;
};

} // namespace stygian::uw
