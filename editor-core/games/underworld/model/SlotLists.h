#pragma once

#include "editor-core/document/Buffer.h"
#include "editor-core/games/underworld/formats/LevelLayout.h"

namespace stygian::uw {

enum class Pool : std::uint8_t { Mobile, Static };

constexpr Pool poolOf(Slot slot) {
    return layout::isMobile(slot) ? Pool::Mobile : Pool::Static;
}
constexpr int firstSlotOf(Pool pool) {
    return pool == Pool::Mobile ? layout::firstMobileSlot : layout::firstStaticSlot;
}
constexpr int capacityOf(Pool pool) {
    return (pool == Pool::Mobile ? layout::firstStaticSlot : layout::slotCount) - firstSlotOf(pool);
}
constexpr bool belongsTo(Slot slot, Pool pool) {
    return raw(slot) >= firstSlotOf(pool) && raw(slot) < firstSlotOf(pool) + capacityOf(pool);
}

struct AnimationEntry {
    Slot slot = Slot::None;
    Cell cell;
    /// The six bits beside the slot, which the game uses for itself.
    int spare = 0;
    /// 0xFFFF is for ever.
    int framesLeft = 0xFFFF;
};

/// The lists at the end of a level: free stacks, and the active, animation and timer lists. It reads them as stored,
/// right or wrong, and a write leaves the stale entries beyond the end alone. Only the object table may write.
class SlotLists {
public:
    SlotLists(Edition edition, Buffer& level) : m_edition(edition), m_level(level) {}

    /// The next slot to be used comes last.
    std::vector<Slot> free(Pool pool) const;
    int freeCount(Pool pool) const;
    std::vector<Slot> active() const;
    std::vector<AnimationEntry> animations() const;
    std::vector<Slot> timers() const;
    /// Whether the stored lengths of the stacks and of the active list fit their room.
    bool hasSoundCounts() const;
    bool hasSoundCount(Pool pool) const { return freeCount(pool) == storedFreeCount(pool); }
    bool hasSoundActiveCount() const { return m_level.get(layout::activeCount) <= layout::activeCapacity; }

    void setFree(Pool pool, const std::vector<Slot>& entries);
    void setActive(const std::vector<Slot>& entries);
    /// These two throw Refusal if the list would overflow.
    void setAnimations(const std::vector<AnimationEntry>& entries);
    void setTimers(const std::vector<Slot>& entries);

private:
    int storedFreeCount(Pool pool) const;

    Edition m_edition;
    Buffer& m_level;
};

} // namespace stygian::uw
