#include "editor-core/games/underworld/model/SlotLists.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <algorithm>

namespace stygian::uw {
namespace {

constexpr BitField animationSpare{0, 0, 6};
constexpr BitField animationSlot{0, 6, 10};
constexpr BitField animationFrames{2, 0, 16};
constexpr BitField animationX{4};
constexpr BitField animationY{5};

constexpr BitField stackTop(Pool pool) {
    return pool == Pool::Mobile ? layout::freeMobileTop : layout::freeStaticTop;
}
constexpr BitField stackEntry(Pool pool, std::size_t index) {
    return {(pool == Pool::Mobile ? layout::freeMobileStack : layout::freeStaticStack) + 2 * index, 0, 16};
}
constexpr BitField timerEntry(std::size_t index) {
    return {layout::timerList + 2 * index, 0, 16};
}
constexpr std::size_t animationOffset(std::size_t index) {
    return layout::animationList + layout::animationSize * index;
}

} // namespace

int SlotLists::storedFreeCount(Pool pool) const {
    return static_cast<std::int16_t>(m_level.get(stackTop(pool))) + 1;
}

int SlotLists::freeCount(Pool pool) const {
    return std::clamp(storedFreeCount(pool), 0, capacityOf(pool));
}

bool SlotLists::hasSoundCounts() const {
    return hasSoundCount(Pool::Mobile) && hasSoundCount(Pool::Static) && hasSoundActiveCount();
}

std::vector<Slot> SlotLists::free(Pool pool) const {
    std::vector<Slot> entries(freeCount(pool));
    for (std::size_t i = 0; i < entries.size(); ++i) {
        entries[i] = static_cast<Slot>(m_level.get(stackEntry(pool, i)));
    }
    return entries;
}

void SlotLists::setFree(Pool pool, const std::vector<Slot>& entries) {
    if (std::ssize(entries) > capacityOf(pool)) {
        throw Refusal(Tr::tr("The level's list of free slots is damaged. Fix that first, in the Problems panel."));
    }
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (m_level.get(stackEntry(pool, i)) != raw(entries[i])) {
            m_level.set(stackEntry(pool, i), raw(entries[i]));
        }
    }
    m_level.set(stackTop(pool), static_cast<std::uint16_t>(entries.size() - 1));
}

std::vector<Slot> SlotLists::active() const {
    std::vector<Slot> entries(std::min(m_level.get(layout::activeCount), layout::activeCapacity));
    for (std::size_t i = 0; i < entries.size(); ++i) {
        entries[i] = static_cast<Slot>(m_level.get({layout::activeList + i}));
    }
    return entries;
}

void SlotLists::setActive(const std::vector<Slot>& entries) {
    if (std::ssize(entries) > layout::activeCapacity) {
        throw Refusal(Tr::tr("The level's list of active objects is damaged. Fix that first, in the Problems panel."));
    }
    for (std::size_t i = 0; i < entries.size(); ++i) {
        m_level.set({layout::activeList + i}, raw(entries[i]));
    }
    m_level.set(layout::activeCount, static_cast<int>(entries.size()));
}

std::vector<AnimationEntry> SlotLists::animations() const {
    std::vector<AnimationEntry> entries;
    while (std::ssize(entries) < layout::listCapacity) {
        const auto get = [&](BitField field) { return m_level.get(field.at(animationOffset(entries.size()))); };
        if (get(animationSlot) == 0) {
            break;
        }
        entries.push_back({static_cast<Slot>(get(animationSlot)),
                           {get(animationX), get(animationY)},
                           get(animationSpare),
                           get(animationFrames)});
    }
    return entries;
}

void SlotLists::setAnimations(const std::vector<AnimationEntry>& entries) {
    if (std::ssize(entries) > layout::listCapacity) {
        throw Refusal(Tr::tr("A level can hold %1 animations at most.").arg(layout::listCapacity));
    }
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const auto set = [&](BitField field, int value) { m_level.set(field.at(animationOffset(i)), value); };
        set(animationSlot, raw(entries[i].slot));
        set(animationSpare, entries[i].spare);
        set(animationFrames, entries[i].framesLeft);
        set(animationX, entries[i].cell.x);
        set(animationY, entries[i].cell.y);
    }
    if (std::ssize(entries) < layout::listCapacity) {
        m_level.set(animationSlot.at(animationOffset(entries.size())), 0);
    }
}

std::vector<Slot> SlotLists::timers() const {
    std::vector<Slot> entries;
    while (m_edition == Edition::Uw2 && std::ssize(entries) < layout::listCapacity &&
           m_level.get(timerEntry(entries.size())) != 0) {
        entries.push_back(static_cast<Slot>(m_level.get(timerEntry(entries.size()))));
    }
    return entries;
}

void SlotLists::setTimers(const std::vector<Slot>& entries) {
    if (std::ssize(entries) > layout::listCapacity) {
        throw Refusal(Tr::tr("A level can hold %1 timer triggers at most.").arg(layout::listCapacity));
    }
    for (std::size_t i = 0; i < entries.size(); ++i) {
        m_level.set(timerEntry(i), raw(entries[i]));
    }
    if (m_edition == Edition::Uw2 && std::ssize(entries) < layout::listCapacity) {
        m_level.set(timerEntry(entries.size()), 0);
    }
}

} // namespace stygian::uw
