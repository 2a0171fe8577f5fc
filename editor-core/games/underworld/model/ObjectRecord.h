#pragma once

#include "editor-core/games/underworld/formats/LevelLayout.h"
#include "editor-core/games/underworld/model/Items.h"
#include "editor-core/io/ByteReader.h"
#include "editor-core/io/ByteWriter.h"

#include <array>

namespace stygian::uw {

/// A copy of one object's bytes. A static object uses the first eight.
struct ObjectRecord {
    std::array<std::uint8_t, layout::mobileSize> bytes{};

    int get(BitField field) const { return readBits(bytes, field); }
    bool has(BitField flag) const { return get(flag) != 0; }
    ObjectRecord& set(BitField field, int value) {
        writeBits(bytes, field, value);
        return *this;
    }

    ItemId item() const { return static_cast<ItemId>(get(objectBits::item)); }
    Heading heading() const { return static_cast<Heading>(get(objectBits::heading)); }
    Slot next() const { return static_cast<Slot>(get(objectBits::next)); }
    Slot link() const { return static_cast<Slot>(get(objectBits::link)); }

    /// The head of the list that it owns, whatever its item.
    Slot firstOwned() const { return has(objectBits::isQuantity) ? Slot::None : link(); }

    /// What it points at without owning it: a trigger's trap, or the object that a trap acts on.
    Slot reference() const {
        const bool refers = isTrapOrTrigger(item()) && has(objectBits::isQuantity) && link() > Slot::Player;
        return refers ? link() : Slot::None;
    }

    /// An enchantment, a key number or a string, where the link holds one.
    std::optional<int> property() const {
        const int value = get(objectBits::link) - objectBits::firstProperty;
        return has(objectBits::isQuantity) && value >= 0 && !isTrapOrTrigger(item()) ? std::optional(value)
                                                                                     : std::nullopt;
    }
    ObjectRecord& setProperty(int value) {
        return set(objectBits::isQuantity, 1).set(objectBits::link, objectBits::firstProperty + value);
    }

    /// Quality and owner read as a tile: a trigger's target, a critter's home, a teleport's destination.
    Cell namedTile() const { return {get(objectBits::quality), get(objectBits::owner)}; }
    ObjectRecord& setNamedTile(Cell cell) { return set(objectBits::quality, cell.x).set(objectBits::owner, cell.y); }

    /// Of a mobile object: the tile that it believes it is on.
    Cell mobileTile() const { return {get(mobileBits::tileX), get(mobileBits::tileY)}; }

    bool operator==(const ObjectRecord&) const = default;
};

/// What a book, a scroll, a writing or a gravestone reads.
inline std::optional<StringId> textOf(const ObjectRecord& record) {
    if (record.item() == items::writing || record.item() == items::gravestone) {
        return StringId{8, record.has(objectBits::isQuantity) ? raw(record.link()) % objectBits::firstProperty
                                                              : record.get(objectBits::owner)};
    }
    const bool isPlainBook =
        isWithin(record.item(), 0x130, 0x13F) && record.property() && record.get(objectBits::flags) < 2;
    return isPlainBook ? std::optional(StringId{3, *record.property()}) : std::nullopt;
}

inline ObjectRecord readRecord(ByteView level, Slot slot) {
    ObjectRecord record;
    const std::size_t size = layout::isMobile(slot) ? layout::mobileSize : layout::staticSize;
    const ByteView bytes = ByteReader(level, layout::recordOffset(slot)).take(size);
    std::copy(bytes.begin(), bytes.end(), record.bytes.begin());
    return record;
}

} // namespace stygian::uw
