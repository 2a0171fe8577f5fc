#include "editor-core/games/ultima7/Features.h"

#include "editor-core/games/ultima7/features/catalogue/U7Assets.h"
#include "editor-core/games/ultima7/features/checks/WorldChecks.h"
#include "editor-core/games/ultima7/features/install/PlayCopy.h"
#include "editor-core/launch/Playing.h"

namespace stygian::u7 {
namespace {

class U7Checks final : public Checks {
public:
    explicit U7Checks(U7Project& project) : m_project(project) {}

    std::vector<Problem> problems() override {
        if (!m_problemsAtOpening) {
            m_problemsAtOpening.emplace();
            for (const Problem& problem : problemsOf(m_project, Moment::AtOpening)) {
                m_problemsAtOpening->insert(problem.identity());
            }
        }
        std::vector<Problem> found = problemsOf(m_project, Moment::Now);
        for (Problem& problem : found) {
            problem.wasThereAtOpening = m_problemsAtOpening->contains(problem.identity());
        }
        return found;
    }

private:
    U7Project& m_project;
    std::optional<std::set<Problem::Identity>> m_problemsAtOpening;
};

class U7Playing final : public Playing {
public:
    explicit U7Playing(U7Project& project) : m_project(project) {}

    Runner runner() const override { return Runner::Exult; }
    Folder requireGame() const override {
        requirePlayable(m_project);
        return m_project.root();
    }
    Launch copy(const Folder& destination, const PlayRequest& /*request*/) override {
        return makePlayCopy(m_project, destination);
    }

private:
    U7Project& m_project;
};

} // namespace

void addFeatures(U7Project& project, const GameFolders& folders) {
    project.offer<U7Assets>(
        [&project, folders] { return std::make_unique<U7Assets>(project, folders, project.art()); });
    project.offer<Catalogue>([&project] { return project.ability<U7Assets>(); });
    project.addSheets([&project] { return project.ability<U7Assets>()->sheets(); });
    project.offer<Checks>([&project] { return std::make_unique<U7Checks>(project); });
    project.offer<Playing>([&project] { return std::make_unique<U7Playing>(project); });
}

} // namespace stygian::u7
