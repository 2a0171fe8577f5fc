#pragma once

#include "editor-core/games/underworld/project/UwLevel.h"

#include <random>

namespace stygian::test {

/// Edits of every kind, chosen by a seed and crowded into a small area so that they meet. Many are refused.
class RandomEdits {
public:
    RandomEdits(uw::UwLevel& level, Area area, std::uint32_t seed) : m_level(level), m_area(area), m_random(seed) {}

    /// Each is one transaction. Returns how many were not refused.
    int run(int count);

private:
    void edit();
    void setField(uw::Slot slot);
    void copy(uw::Slot slot);
    int below(std::size_t limit) { return static_cast<int>(m_random() % limit); }
    Cell anyCell() { return {m_area.x + below(m_area.width), m_area.y + below(m_area.height)}; }
    uw::ItemId anyItem();
    uw::Slot anyObject();

    uw::UwLevel& m_level;
    Area m_area;
    std::mt19937 m_random;
};

} // namespace stygian::test
