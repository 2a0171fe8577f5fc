#include "editor-core/underworld/checks/ProjectChecks.h"

#include "editor-core/io/Error.h"
#include "editor-core/underworld/checks/Rule.h"
#include "editor-core/underworld/level/UwProject.h"

namespace stygian::uw {

ProjectChecks::CheckedLevel::CheckedLevel(UwLevel& level, const std::vector<ScheduleRow>& schedules)
    : revision(level.revision()), survey(level, schedules) {
    for (const auto& rule : RuleBook::instance().levelRules) {
        Report report(rule->name, survey, problems);
        rule->check(survey, report);
    }
}

ProjectChecks::ProjectChecks(UwProject& project) : m_project(project), m_fileChecks(project) {
    readSchedules();
}

void ProjectChecks::readSchedules() {
    const Folder folder = m_project.levelFolder();
    if (m_project.edition() != Edition::Uw2 || !folder.hasFile("SCD.ARK")) {
        return;
    }
    try {
        m_schedules = namingFile(folder.pathOf("SCD.ARK"), [&] { return parseSchedules(folder.read("SCD.ARK")); });
    } catch (const FileError& error) {
        m_schedulesFailure =
            Problem{.rule = "schedules-unreadable", .severity = Severity::Warning, .message = error.message()};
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

std::vector<Problem> ProjectChecks::findingsIn(const CheckedLevels& levels) const {
    const std::optional<PlayerPlace> player = m_project.player();
    GameSurvey game{.savedPlayer = player && player->isSaved ? player : std::nullopt,
                    .carriedObjects = m_project.carriedObjectCount(),
                    .isDemo = m_project.store().isDemo()};
    for (const ObjectRecord& carried : m_project.carriedObjects()) {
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
        game.levels[id] = &checked->survey;
        game.keyNumbers |= checked->survey.keyNumbers;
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
            Report report(rule->name, checked->survey, problems);
            rule->check(checked->survey, game, report);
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
    std::ranges::transform(findingsIn(levels), std::inserter(identities, identities.end()), &Problem::identity);
    return identities;
}

std::vector<Problem> ProjectChecks::problems() {
    recheckChangedLevels();
    if (!m_atOpening) {
        m_atOpening = findingsAtOpening();
    }
    std::vector<Problem> problems = m_fileChecks.problems();
    if (m_schedulesFailure) {
        problems.push_back(*m_schedulesFailure);
    }
    for (Problem& problem : problems) {
        problem.wasThereAtOpening = true;
    }
    for (Problem& problem : findingsIn(m_levels)) {
        problem.wasThereAtOpening = m_atOpening->contains(problem.identity());
        problems.push_back(std::move(problem));
    }
    std::ranges::stable_sort(problems, {},
                             [](const Problem& problem) { return std::pair(problem.severity, problem.level); });
    return problems;
}

} // namespace stygian::uw
