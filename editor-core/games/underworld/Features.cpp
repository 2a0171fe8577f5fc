#include "editor-core/games/underworld/Features.h"

#include "editor-core/games/underworld/features/catalogue/UwAssets.h"
#include "editor-core/games/underworld/features/checks/ProjectChecks.h"
#include "editor-core/games/underworld/features/checks/Rule.h"
#include "editor-core/games/underworld/features/conversations/Conversations.h"
#include "editor-core/games/underworld/features/install/PlayCopy.h"
#include "editor-core/games/underworld/features/merging/UwMergeRules.h"
#include "editor-core/games/underworld/features/savegame/SavegameProblems.h"
#include "editor-core/games/underworld/features/savegame/schedules/ScheduleSheets.h"
#include "editor-core/games/underworld/features/savegame/sheets/Savegame.h"
#include "editor-core/games/underworld/features/scripting/UwScripting.h"
#include "editor-core/games/underworld/features/tables/GameTables.h"
#include "editor-core/games/underworld/features/text/TextChecks.h"
#include "editor-core/games/underworld/features/textures/MappingSheets.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/Part.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/launch/Playing.h"

namespace stygian::uw {
namespace {

std::vector<Part*> allParts(UwProject& project) {
    return {
        &project.part<MappingSheets>(),      &project.part<GameText>(),   &project.part<Savegame>(),
        &project.part<ScheduleSheets>(),     &project.part<TextChecks>(), &project.part<GameTables>(),
        &project.part<cnv::Conversations>(), &project.part<UwAssets>(),
    };
}

class UwChecks final : public Checks {
public:
    explicit UwChecks(UwProject& project) : m_project(project), m_levelChecks(project) {
        project.amendArchiveWith([this](LevelArchive& archive) { m_levelChecks.fileChecks().applyFixes(archive); });
    }

    std::vector<Problem> problems() override {
        std::vector<Problem> all = m_levelChecks.problems();
        for (Part* part : allParts(m_project)) {
            for (Problem& problem : part->problems()) {
                const auto place = problem.isError() ? std::ranges::find(all, false, &Problem::isError) : all.end();
                all.insert(place, std::move(problem));
            }
        }
        return all;
    }

    std::vector<OtherFix> otherFixes(const Problem& problem) override {
        UwLevel* level = problem.level ? m_project.level(*problem.level) : nullptr;
        return level != nullptr ? otherFixesIn(*level, problem) : std::vector<OtherFix>();
    }

private:
    UwProject& m_project;
    ProjectChecks m_levelChecks;
};

class UwPlaying final : public Playing {
public:
    explicit UwPlaying(UwProject& project) : m_project(project) {}

    Runner runner() const override { return Runner::DosBox; }
    Folder requireGame() const override { return playableInstall(m_project).home; }
    Launch copy(const Folder& destination, const PlayRequest& request) override {
        return makePlayCopy(m_project, destination,
                            request.from ? std::optional(PlayerPlace{request.level, *request.from}) : std::nullopt);
    }

private:
    UwProject& m_project;
};

/// No later check can find a stale weight, and the next save in the game garbles the notes.
QStringList savegameWarnings(UwProject& project) {
    QStringList warnings;
    const auto add = [&warnings](const std::optional<Problem>& problem) {
        if (problem && problem->needsAttention()) {
            warnings += problem->placedMessage();
        }
    };
    add(project.isSavegame() ? staleWeightProblem(*project.savedPlayer()) : std::nullopt);
    for (const Level* level : project.levels()) {
        add(mapNotesProblem(*project.level(level->id())));
    }
    return warnings;
}

} // namespace

void addFeatures(UwProject& project) {
    project.addSheets([&project] {
        std::vector<const Sheet*> all;
        for (Part* part : allParts(project)) {
            std::ranges::copy(part->sheets(), std::back_inserter(all));
        }
        return all;
    });
    project.warnWith([&project] { return savegameWarnings(project); });
    project.offer<Checks>([&project] { return std::make_unique<UwChecks>(project); });
    project.offer<Catalogue>([&project] { return &project.part<UwAssets>(); });
    project.offer<Playing>([&project] { return std::make_unique<UwPlaying>(project); });
    project.offer<MergeRules>([&project] { return std::make_unique<UwMergeRules>(project); });
    project.offer<GameScripting>([] { return std::make_unique<GameScripting>(gameScripting()); });
}

} // namespace stygian::uw
