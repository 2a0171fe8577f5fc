#include "editor-core/map/DrawnThings.h"

#include <QHash>

namespace stygian {
namespace {

/// Of all that ThingPainter looks at.
std::size_t digestOfLook(const Thing& thing) {
    return qHashMulti(0, raw(thing.id), thing.holder.has_value(), raw(thing.category), thing.position.x(),
                      thing.position.y(), raw(thing.heading), raw(thing.form), thing.size.width(), thing.icon,
                      thing.surface, thing.figure, thing.swing, thing.lift, thing.planColour, thing.tier,
                      thing.showsHeading);
}

} // namespace

Area DrawnThings::update(const Level& level) {
    const auto isBefore = [](const auto& a, const auto& b) { return a.first < b.first; };
    std::vector<std::pair<std::size_t, Cell>> looks;
    looks.reserve(level.things().size());
    for (const Thing& thing : level.things()) {
        // Things that overlap are drawn in the level's order, so that counts too.
        const bool followsNeighbour = !looks.empty() && looks.back().second == thing.cell;
        looks.emplace_back(qHashMulti(0, digestOfLook(thing), followsNeighbour ? looks.back().first : 0), thing.cell);
    }
    std::sort(looks.begin(), looks.end(), isBefore);
    std::vector<std::pair<std::size_t, Cell>> differing;
    std::set_symmetric_difference(looks.begin(), looks.end(), m_looks.begin(), m_looks.end(),
                                  std::back_inserter(differing), isBefore);
    m_looks = std::move(looks);
    Area area;
    for (const auto& [digest, cell] : differing) {
        area = area.united(Area::of(cell));
    }
    return area;
}

} // namespace stygian
