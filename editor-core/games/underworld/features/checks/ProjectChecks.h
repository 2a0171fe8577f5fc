#pragma once

#include "editor-core/games/underworld/features/checks/FileChecks.h"
#include "editor-core/games/underworld/features/checks/LevelAnalysis.h"
#include "editor-core/games/underworld/project/SavedPlayer.h"

#include <set>

namespace stygian::uw {

/// Runs the rules over a project. It keeps each level's findings until that level changes.
class ProjectChecks {
public:
    explicit ProjectChecks(UwProject& project);

    /// Errors first, then by level and by rule.
    std::vector<Problem> problems();
    const FileChecks& fileChecks() const { return m_fileChecks; }

private:
    struct CheckedLevel {
        CheckedLevel(UwLevel& level, const std::vector<ScheduleRow>& schedules);

        std::uint64_t revision;
        LevelAnalysis analysis;
        std::vector<Problem> problems;
    };
    using CheckedLevels = std::map<LevelId, std::shared_ptr<const CheckedLevel>>;

    void followSchedules();
    void recheckChangedLevels();
    /// Of the levels' own rules and of those that look further.
    std::vector<Problem> findingsIn(const CheckedLevels& levels, SavedPlayer::Moment moment) const;
    std::set<Problem::Identity> findingsAtOpening() const;

    UwProject& m_project;
    FileChecks m_fileChecks;
    std::vector<ScheduleRow> m_schedules;
    std::uint64_t m_schedulesRevision = 0;
    CheckedLevels m_levels;
    std::optional<std::set<Problem::Identity>> m_atOpening;
};

} // namespace stygian::uw
