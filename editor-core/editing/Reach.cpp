#include "editor-core/editing/Reach.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <set>

namespace stygian {
namespace {

/// A cell and a height in it, in steps: its floor's, or that of a bridge over it.
using Footing = std::pair<Cell, int>;

class LevelWalk {
public:
    explicit LevelWalk(const Level& level) : m_level(level) {
        if (const auto* links = level.ability<Links>()) {
            m_passages = links->passages();
        }
        for (const Thing& thing : level.things()) {
            if (thing.form == ThingForm::Slab && !thing.holder) {
                m_bridges.emplace(thing.cell, qRound(thing.position.z() / level.space().stepHeight));
            }
        }
    }

    /// Walks wherever it can from a cell. Returns the passages that it has newly come upon.
    std::vector<Passage> arriveAt(Cell cell) {
        const auto bridge = m_bridges.find(cell);
        step({cell, m_level.look(cell).height});
        if (bridge != m_bridges.end()) {
            step(*bridge);
        }
        while (!m_pending.empty()) {
            const Footing from = m_pending.back();
            m_pending.pop_back();
            for (const Heading side : compassPoints) {
                walk(from, side);
            }
        }
        const auto reached = std::partition(m_passages.begin(), m_passages.end(),
                                            [this](const Passage& passage) { return !m_cells.contains(passage.from); });
        std::vector<Passage> found(reached, m_passages.end());
        m_passages.erase(reached, m_passages.end());
        return found;
    }

    CellSet cells() const { return CellSet(std::vector(m_cells.begin(), m_cells.end())); }

private:
    void step(const Footing& footing) {
        if (m_level.look(footing.first).shape != CellShape::Solid && m_seen.insert(footing).second) {
            m_cells.insert(footing.first);
            m_pending.push_back(footing);
        }
    }

    void walk(const Footing& from, Heading side) {
        const Cell cell = from.first + stepTowards(side);
        const CellLook here = m_level.look(from.first);
        const CellLook there = m_level.look(cell);
        if (!isOpenTowards(here.shape, side) || !isOpenTowards(there.shape, opposite(side))) {
            return;
        }
        const QPointF centre(0.5, 0.5);
        const QPointF half = stepTowards(side).corner() / 2;
        const double feet = from.second == here.height ? here.heightAt(centre + half) : from.second;
        const double headroom =
            (m_level.space().ceilingHeight - m_level.space().eyeHeight) / m_level.space().stepHeight;
        if (there.heightAt(centre - half) > feet + 1 || there.height > headroom) {
            return;
        }
        step({cell, there.height});
        for (auto [bridge, end] = m_bridges.equal_range(cell); bridge != end; ++bridge) {
            if (bridge->second <= feet + 1) {
                step(*bridge);
            }
        }
    }

    const Level& m_level;
    std::vector<Passage> m_passages;
    std::multimap<Cell, int> m_bridges;
    std::set<Footing> m_seen;
    std::set<Cell> m_cells;
    std::vector<Footing> m_pending;
};

} // namespace

std::map<LevelId, CellSet> reachableCells(Project& project) {
    if (!project.has(Trait::Rock)) {
        throw Refusal(Tr::tr("What can be reached is not worked out for this game."));
    }
    std::vector<Passage> arrivals;
    for (const auto& place : {project.start(), project.player()}) {
        if (place) {
            arrivals.push_back({{}, place->level, Cell::containing(place->pose.position.toPointF())});
        }
    }
    std::map<LevelId, LevelWalk> walks;
    while (!arrivals.empty()) {
        const Passage arrival = arrivals.back();
        arrivals.pop_back();
        if (const Level* level = project.level(arrival.level)) {
            std::ranges::copy(walks.try_emplace(arrival.level, *level).first->second.arriveAt(arrival.to),
                              std::back_inserter(arrivals));
        }
    }
    std::map<LevelId, CellSet> reachable;
    for (const auto& [level, walk] : walks) {
        reachable[level] = walk.cells();
    }
    for (const Level* level : project.levels()) {
        const auto* start = level->ability<OwnStart>();
        if (auto cells = start != nullptr ? start->reachable() : std::nullopt) {
            reachable[level->id()] = std::move(*cells);
        }
    }
    return reachable;
}

} // namespace stygian
