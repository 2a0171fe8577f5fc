#include "editor-core/games/ultima7/model/FixedObjects.h"

#include <algorithm>
#include <cstring>

namespace stygian::u7 {
namespace {

/// A word each for x, y and the shape, and a byte each for the frame and the lift. The top bit of x says that it is
/// used.
constexpr std::size_t slotSize = 8;
constexpr BitField usedBit{1, 7, 1};
constexpr std::size_t spareSlots = 8192;

std::array<std::uint8_t, slotSize> slotBytesOf(const WorldObject& object) {
    const auto low = [](int word) { return static_cast<std::uint8_t>(word); };
    return {
        low(object.place.x),         low(object.place.x >> 8 | 0x80),  low(object.place.y), low(object.place.y >> 8),
        low(raw(object.look.shape)), low(raw(object.look.shape) >> 8), object.look.frame,   object.lift};
}

/// Also of a slot that has been freed.
WorldObject remainsIn(ByteView slot) {
    return {{(slot[0] | (slot[1] & 0x7F) << 8) % worldSide, (slot[2] | slot[3] << 8) % worldSide},
            slot[7],
            {static_cast<ShapeId>(slot[4] | slot[5] << 8), slot[6]}};
}

std::optional<WorldObject> objectIn(ByteView bytes, std::size_t slot) {
    const bool isUsed = slot < bytes.size() / slotSize && (bytes[slot * slotSize + 1] & 0x80) != 0;
    return isUsed ? std::optional(remainsIn(bytes.subspan(slot * slotSize, slotSize))) : std::nullopt;
}

Bytes slotsFor(const std::vector<WorldObject>& objects) {
    Bytes bytes((objects.size() + spareSlots) * slotSize);
    auto out = bytes.begin();
    for (const WorldObject& object : objects) {
        out = std::ranges::copy(slotBytesOf(object), out).out;
    }
    return bytes;
}

/// Calls `visit` with each slot that holds something else now.
template <typename Visit>
void forEachChangedSlot(ByteView before, ByteView now, const Visit& visit) {
    constexpr std::size_t page = 128 * slotSize;
    for (std::size_t offset = 0; offset < std::max(before.size(), now.size()); offset += page) {
        if (offset + page <= std::min(before.size(), now.size()) &&
            std::memcmp(&before[offset], &now[offset], page) == 0) {
            continue;
        }
        for (std::size_t slot = offset / slotSize; slot < (offset + page) / slotSize; ++slot) {
            if (objectIn(before, slot) != objectIn(now, slot)) {
                visit(slot);
            }
        }
    }
}

std::array<std::vector<WorldObject>, superchunkCount> bySuperchunk(const std::vector<WorldObject>& objects) {
    std::array<std::vector<WorldObject>, superchunkCount> groups;
    for (const WorldObject& object : objects) {
        groups.at(raw(object.place.chunk().superchunk())).push_back(object);
    }
    return groups;
}

std::vector<WorldObject> inFileOrder(std::vector<WorldObject> objects) {
    std::ranges::stable_sort(objects, {}, [](const WorldObject& object) { return object.place.chunk().index(); });
    return objects;
}

void describeSlots(ByteView bytes, ByteRange range, LevelChange& change) {
    constexpr std::size_t mostFollowed = 4096;
    change.things = true;
    const std::size_t end = range.size <= mostFollowed ? std::min(range.end(), bytes.size() / slotSize * slotSize) : 0;
    for (std::size_t offset = range.offset / slotSize * slotSize; offset < end; offset += slotSize) {
        if (const WorldObject object = remainsIn(bytes.subspan(offset, slotSize)); object != WorldObject()) {
            change.place = change.place.united(Area::of(object.place.cell()));
        }
    }
}

} // namespace

FixedObjects::FixedObjects(History& history, LevelId level, const std::vector<WorldObject>& objects)
    : m_slots(history, slotsFor(objects), [this, level](ByteRange range, Change& change) {
          describeSlots(m_slots.bytes(), range, change.levels[level]);
      }) {
    m_openedIds.reserve(objects.size());
    for (std::uint32_t slot = 0; slot < objects.size(); ++slot) {
        const int chunk = objects[slot].place.chunk().index();
        if (slot == 0 || objects[slot - 1].place.chunk().index() != chunk) {
            m_firstSlots[chunk] = slot;
        }
        const std::uint32_t turn = slot - m_firstSlots[chunk];
        m_openedIds.push_back(static_cast<ThingId>(turn < thingIds::perChunk ? chunk * thingIds::perChunk + turn
                                                                             : thingIds::firstAdded + slot));
    }
}

ThingId FixedObjects::idOf(std::size_t slot) const {
    return slot < m_openedIds.size() ? m_openedIds[slot] : static_cast<ThingId>(thingIds::firstAdded + slot);
}

std::optional<std::size_t> FixedObjects::slotOf(ThingId id) const {
    const auto number = static_cast<std::uint32_t>(id);
    const std::size_t chunk = number / thingIds::perChunk;
    const std::size_t slot =
        chunk < m_firstSlots.size() ? m_firstSlots[chunk] + number % thingIds::perChunk : number - thingIds::firstAdded;
    return slot < m_slots.size() / slotSize && idOf(slot) == id ? std::optional(slot) : std::nullopt;
}

std::optional<WorldObject> FixedObjects::find(ThingId id) const {
    const auto slot = slotOf(id);
    return slot ? objectIn(m_slots.bytes(), *slot) : std::nullopt;
}

const FixedObjects::Index& FixedObjects::index() const {
    if (std::exchange(m_index.revision, revision()) == revision()) {
        return m_index;
    }
    m_index.known.resize(std::max(m_index.known.size(), m_slots.size()));
    forEachChangedSlot(m_index.known, m_slots.bytes(), [this](std::size_t slot) { followSlot(slot); });
    return m_index;
}

void FixedObjects::followSlot(std::size_t slot) const {
    const auto listOf = [this](const WorldObject& object) -> std::vector<std::uint32_t>& {
        m_index.revisions[object.place.chunk().index()] = revision();
        return m_index.slotsByChunk[object.place.chunk().index()];
    };
    if (const auto old = objectIn(m_index.known, slot)) {
        std::erase(listOf(*old), slot);
    }
    const auto now = objectIn(m_slots.bytes(), slot);
    if (now) {
        std::vector<std::uint32_t>& list = listOf(*now);
        list.insert(std::ranges::upper_bound(list, slot), static_cast<std::uint32_t>(slot));
        m_index.highestLift = std::max<int>(m_index.highestLift, now->lift);
    }
    std::ranges::copy(now ? slotBytesOf(*now) : std::array<std::uint8_t, slotSize>{}, &m_index.known[slot * slotSize]);
}

void FixedObjects::writeSlot(std::size_t slot, const std::function<void()>& write) {
    const bool wasCurrent = m_index.revision == revision();
    write();
    if (wasCurrent && std::exchange(m_index.revision, revision()) != revision()) {
        followSlot(slot);
    }
}

std::vector<std::pair<ThingId, WorldObject>> FixedObjects::in(ChunkPlace chunk) const {
    std::vector<std::pair<ThingId, WorldObject>> objects;
    for (const std::uint32_t slot : index().slotsByChunk[chunk.index()]) {
        objects.emplace_back(idOf(slot), remainsIn(m_slots.bytes().subspan(slot * slotSize, slotSize)));
    }
    return objects;
}

std::vector<WorldObject> FixedObjects::objectsIn(ByteView bytes) {
    std::vector<WorldObject> objects;
    objects.reserve(bytes.size() / slotSize);
    for (std::size_t slot = 0; slot < bytes.size() / slotSize; ++slot) {
        if (const auto object = objectIn(bytes, slot)) {
            objects.push_back(*object);
        }
    }
    return objects;
}

bool FixedObjects::differsFromOpened(Superchunk superchunk) const {
    const auto find = [this] {
        // By what the files would hold, since recovered edits can have the same objects in other slots.
        const auto before = bySuperchunk(allAsOpened());
        const auto now = bySuperchunk(all());
        std::bitset<superchunkCount> changed;
        for (std::size_t index = 0; index < changed.size(); ++index) {
            changed[index] =
                before.at(index) != now.at(index) && inFileOrder(before.at(index)) != inFileOrder(now.at(index));
        }
        return changed;
    };
    return m_slots.wasEverWritten() && m_changed.get(revision(), find).test(raw(superchunk));
}

ThingId FixedObjects::add(const WorldObject& object, std::optional<ThingId> wanted) {
    if (wanted && slotOf(*wanted) && !find(*wanted)) {
        set(*wanted, object);
        return *wanted;
    }
    // After all others, so that it is saved as the last of its chunk.
    std::size_t slot = m_slots.size() / slotSize;
    while (slot > m_openedIds.size() && !objectIn(m_slots.bytes(), slot - 1)) {
        --slot;
    }
    if ((slot + 1) * slotSize > m_slots.size()) {
        Bytes grown = toBytes(m_slots.bytes());
        grown.resize((slot + spareSlots) * slotSize);
        m_slots.assign(grown);
    }
    set(idOf(slot), object);
    return idOf(slot);
}

void FixedObjects::set(ThingId id, const WorldObject& object) {
    const std::size_t slot = slotOf(id).value();
    writeSlot(slot, [&] { m_slots.write(slot * slotSize, slotBytesOf(object)); });
}

void FixedObjects::remove(ThingId id) {
    const std::size_t slot = slotOf(id).value();
    writeSlot(slot, [&] { m_slots.set(usedBit.at(slot * slotSize), 0); });
}

} // namespace stygian::u7
