#pragma once

#include "editor-core/document/Buffer.h"
#include "editor-core/games/ultima7/formats/Places.h"

#include <bitset>

namespace stygian::u7 {

/// The ids of a map's things. That of a fixed object from a file comes from its chunk and its turn there, so an edit
/// in one chunk renumbers no other when the files are opened again.
namespace thingIds {
constexpr std::uint32_t perChunk = 1000;
constexpr std::uint32_t firstAdded = 40'000'000;
constexpr std::uint32_t firstMovable = 100'000'000;
/// Plus the number of its tile.
constexpr std::uint32_t firstOfGround = 200'000'000;
} // namespace thingIds

/// The fixed objects of one map, each in a slot of a buffer. Edits need an open Transaction.
class FixedObjects {
public:
    /// Those of one chunk must come together.
    FixedObjects(History& history, LevelId level, const std::vector<WorldObject>& objects);

    std::optional<WorldObject> find(ThingId id) const;
    /// In the order in which they are saved.
    std::vector<std::pair<ThingId, WorldObject>> in(ChunkPlace chunk) const;
    /// All of them, in no order that matters.
    std::vector<WorldObject> all() const { return objectsIn(m_slots.bytes()); }
    std::vector<WorldObject> allAsOpened() const { return objectsIn(m_slots.openedBytes()); }
    /// No object has been higher.
    int highestLift() const { return index().highestLift; }
    bool differsFromOpened(Superchunk superchunk) const;

    std::uint64_t revision() const { return m_slots.revision(); }
    std::uint64_t revisionOf(ChunkPlace chunk) const { return index().revisions[chunk.index()]; }
    Buffer& buffer() { return m_slots; }

    /// It gets the id `wanted` if that is free.
    ThingId add(const WorldObject& object, std::optional<ThingId> wanted = {});
    void set(ThingId id, const WorldObject& object);
    void remove(ThingId id);

private:
    struct Index {
        /// The buffer as it was when the rest was last brought up to date.
        Bytes known;
        std::uint64_t revision = 0;
        std::vector<std::vector<std::uint32_t>> slotsByChunk{chunkPlaceCount};
        std::vector<std::uint64_t> revisions = std::vector<std::uint64_t>(chunkPlaceCount);
        int highestLift = 0;
    };

    static std::vector<WorldObject> objectsIn(ByteView bytes);
    std::optional<std::size_t> slotOf(ThingId id) const;
    ThingId idOf(std::size_t slot) const;
    /// Follows only the slots that have changed.
    const Index& index() const;
    void followSlot(std::size_t slot) const;
    /// Writes one slot, and spares the index its search for what has changed.
    void writeSlot(std::size_t slot, const std::function<void()>& write);

    Buffer m_slots;
    /// Of the slots that were filled at opening, both ways.
    std::vector<ThingId> m_openedIds;
    std::vector<std::uint32_t> m_firstSlots = std::vector<std::uint32_t>(chunkPlaceCount);
    mutable Index m_index;
    Derived<std::bitset<superchunkCount>> m_changed;
};

} // namespace stygian::u7
