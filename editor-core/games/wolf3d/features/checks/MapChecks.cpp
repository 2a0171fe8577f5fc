#include "editor-core/games/wolf3d/features/checks/MapChecks.h"

#include "editor-core/games/wolf3d/features/checks/MapRules.h"

namespace stygian::wolf {

std::vector<Problem> MapChecks::check(WolfLevel& level) {
    const WolfArt& art = m_project.looks().art();
    MapSlot& map = level.map();
    // A map that has changed its slot is still compared with what it was.
    const std::optional<LevelId> origin = map.content()->origin;
    if (origin && !m_atOpening.contains(*origin)) {
        std::set<Problem::Identity>& known = m_atOpening[*origin];
        for (const Problem& problem : problemsOf(m_project.slot(*origin).map().openedPlan(), *origin, map, art)) {
            known.insert(problem.identity());
        }
    }
    std::vector<Problem> problems = problemsOf(map.plan(), level.id(), map, art);
    for (Problem& problem : problems) {
        problem.wasThereAtOpening = origin && m_atOpening[*origin].contains(
                                                  {problem.rule, origin, problem.cell, problem.thing, problem.detail});
    }
    return problems;
}

std::vector<Problem> MapChecks::problems() {
    std::vector<Problem> all;
    for (const LevelEntry& entry : m_project.levelEntries()) {
        if (WolfLevel* level = m_project.level(entry.id)) {
            std::ranges::copy(m_findings[entry.id].get(level->map().revision() + m_project.artRevision(),
                                                       [&] { return check(*level); }),
                              std::back_inserter(all));
        } else {
            all.push_back(
                {.rule = "level-unreadable", .level = entry.id, .message = entry.failure, .wasThereAtOpening = true});
        }
    }
    std::ranges::stable_sort(all, {}, &Problem::severity);
    return all;
}

} // namespace stygian::wolf
