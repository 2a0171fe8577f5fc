#pragma once

#include "editor-core/games/wolf3d/project/WolfProject.h"

#include <set>

namespace stygian::wolf {

/// The problems of all maps. It looks again only at those that have changed.
class MapChecks final : public Checks {
public:
    explicit MapChecks(WolfProject& project) : m_project(project) {}

    std::vector<Problem> problems() override;

private:
    std::vector<Problem> check(WolfLevel& level);

    WolfProject& m_project;
    std::map<LevelId, Derived<std::vector<Problem>>> m_findings;
    std::map<LevelId, std::set<Problem::Identity>> m_atOpening;
};

} // namespace stygian::wolf
