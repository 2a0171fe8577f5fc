#include "editor-core/games/underworld/features/checks/ProjectChecks.h"

#include "editor-core/games/underworld/features/checks/Rule.h"
#include "editor-core/games/underworld/features/savegame/schedules/ScheduleSheets.h"
#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::uw {

ProjectChecks::CheckedLevel::CheckedLevel(UwLevel& level, const std::vector<ScheduleRow>& schedules)
    : revision(level.revision()), analysis(level, schedules) {
    for (const auto& rule : RuleBook::instance().levelRules) {
        Report report(rule->name, analysis, problems);
        rule->check(analysis, report);
    }
}

ProjectChecks::ProjectChecks(UwProject& project) : m_project(project), m_fileChecks(project) {}

void ProjectChecks::followSchedules() {
    const ScheduleFile* schedules = m_project.part<ScheduleSheets>().file();
    if (schedules != nullptr && schedules->file().revision() != m_schedulesRevision) {
        m_schedulesRevision = schedules->file().revision();
        m_schedules = parseSchedules(schedules->file().content());
        m_levels.clear();
    }
}

void ProjectChecks::recheckChangedLevels() {
    std::erase_if(m_levels, [this](const auto& checked) { return m_project.level(checked.first) == nullptr; });
    for (const Level* each : m_project.levels()) {
        UwLevel& level = *m_project.level(each->id());
        if (auto& checked = m_levels[level.id()]; !checked || checked->revision != level.revision()) {
            checked = std::make_shared<const CheckedLevel>(level, m_schedules);
        }
    }
}

std::vector<Problem> ProjectChecks::findingsIn(const CheckedLevels& levels, SavedPlayer::Moment moment) const {
    const SavedPlayer* player = m_project.savedPlayer();
    const std::vector<ObjectRecord> inventory =
        player != nullptr ? player->carriedObjects(moment) : std::vector<ObjectRecord>();
    GameAnalysis game{.savedPlayer = player != nullptr ? std::optional(player->place(moment)) : std::nullopt,
                      .carriedObjects = static_cast<int>(inventory.size()),
                      .isDemo = m_project.store().isDemo()};
    for (const ObjectRecord& carried : inventory) {
        if (isKey(carried.item())) {
            game.keyNumbers.set(carried.get(objectBits::owner));
        }
    }
    for (const LevelEntry& entry : m_project.levelEntries()) {
        if (!entry.failure.isEmpty()) {
            game.levels[entry.id] = nullptr;
        }
    }
    for (const auto& [id, checked] : levels) {
        game.levels[id] = &checked->analysis;
        game.keyNumbers |= checked->analysis.keyNumbers;
    }

    std::vector<Problem> problems;
    if (!game.levels.contains(LevelId{1}) || (game.savedPlayer && !game.levels.contains(game.savedPlayer->level))) {
        const LevelId missing = game.levels.contains(LevelId{1}) ? game.savedPlayer->level : LevelId{1};
        problems.push_back(
            {.rule = "level-missing",
             .detail = raw(missing),
             .message = Tr::tr("Play begins on level %1, which does not exist, so the game stops with error A003.")
                            .arg(raw(missing))});
    }
    for (const auto& [id, checked] : levels) {
        problems.insert(problems.end(), checked->problems.begin(), checked->problems.end());
        for (const auto& rule : RuleBook::instance().gameRules) {
            Report report(rule->name, checked->analysis, problems);
            rule->check(checked->analysis, game, report);
        }
    }
    return problems;
}

/// Works from the opened bytes, so the first check can wait until it is asked for, whatever was edited by then.
std::set<Problem::Identity> ProjectChecks::findingsAtOpening() const {
    std::vector<std::unique_ptr<UwLevel>> copies;
    CheckedLevels levels = m_levels;
    for (int number = 1; number <= layout::levelCount(m_project.edition()); ++number) {
        const auto id = static_cast<LevelId>(number);
        if (const UwLevel* level = m_project.levelSlot(id); level == nullptr || !level->differsFromOpened()) {
            continue;
        }
        levels.erase(id);
        copies.push_back(std::make_unique<UwLevel>(m_project, id, m_project.store().opened().read(number)));
        if (copies.back()->exists()) {
            levels[id] = std::make_shared<const CheckedLevel>(*copies.back(), m_schedules);
        }
    }
    std::set<Problem::Identity> identities;
    std::ranges::transform(findingsIn(levels, SavedPlayer::Moment::AtOpening),
                           std::inserter(identities, identities.end()), &Problem::identity);
    return identities;
}

std::vector<Problem> ProjectChecks::problems() {
    followSchedules();
    recheckChangedLevels();
    if (!m_atOpening) {
        m_atOpening = findingsAtOpening();
    }
    std::vector<Problem> problems = m_fileChecks.problems();
    for (Problem& problem : problems) {
        problem.wasThereAtOpening = true;
    }
    for (Problem& problem : findingsIn(m_levels, SavedPlayer::Moment::Now)) {
        problem.wasThereAtOpening = m_atOpening->contains(problem.identity());
        problems.push_back(std::move(problem));
    }
    std::ranges::stable_sort(problems, {},
                             [](const Problem& problem) { return std::pair(problem.severity, problem.level); });
    return problems;
}

} // namespace stygian::uw
