#include "editor-core/document/Problem.h"

#include "editor-core/document/OtherFix.h"
#include "editor-core/document/Project.h"
#include "editor-core/document/Refusal.h"
#include "editor-core/io/Tr.h"

#include <algorithm>
#include <map>
#include <set>

namespace stygian {
namespace {

/// One fix can bring back what another took away. This bounds how often.
constexpr int mostTriesPerProblem = 4;

bool tryFix(Project& project, const Fix& fix) {
    try {
        Transaction transaction(project.history());
        fix.apply();
        transaction.commit();
        return true;
    } catch (const Refusal&) {
        return false;
    }
}

} // namespace

QString Problem::placedMessage() const {
    if (!level) {
        return message;
    }
    return cell ? Tr::tr("Level %1 at %2: %3").arg(QString::number(raw(*level)), cell->text(), message)
                : Tr::tr("Level %1: %2").arg(QString::number(raw(*level)), message);
}

std::vector<Problem> fixProblems(Project& project, const std::function<bool(const Problem&)>& isChosen) {
    std::vector<Problem> fixed;
    std::map<Problem::Identity, int> tries;
    for (std::vector<Problem> problems = project.problems();;) {
        // Causes come before their symptoms, so each round takes only the first rule of each level.
        std::map<std::optional<LevelId>, QString> ruleByLevel;
        std::vector<Problem> applied;
        for (const Problem& problem : problems) {
            if (!problem.fix || !isChosen(problem) || tries[problem.identity()] >= mostTriesPerProblem ||
                ruleByLevel.try_emplace(problem.level, problem.rule).first->second != problem.rule) {
                continue;
            }
            ++tries[problem.identity()];
            if (tryFix(project, *problem.fix)) {
                applied.push_back(problem);
            }
        }
        if (ruleByLevel.empty()) {
            return fixed;
        }
        problems = project.problems();
        std::set<Problem::Identity> remaining;
        std::ranges::transform(problems, std::inserter(remaining, remaining.end()), &Problem::identity);
        std::ranges::copy_if(applied, std::back_inserter(fixed),
                             [&](const Problem& problem) { return !remaining.contains(problem.identity()); });
    }
}

QStringList reasonsLeftUnfixed(Project& project, const std::function<bool(const Problem&)>& isChosen) {
    int withoutFix = 0;
    QStringList reasons;
    for (const Problem& problem : project.problems()) {
        if (!isChosen(problem)) {
            continue;
        }
        if (!problem.fix) {
            ++withoutFix;
            continue;
        }
        try {
            const Transaction neverCommitted(project.history());
            problem.fix->apply();
            reasons += Tr::tr("“%1” does not make its problem go away.").arg(problem.fix->label);
        } catch (const Refusal& refusal) {
            reasons += Tr::tr("“%1” was refused: %2").arg(problem.fix->label, refusal.message());
        }
    }
    reasons.removeDuplicates();
    if (withoutFix > 0) {
        reasons += Tr::tr("%n problem(s) cannot be fixed without your decision.", nullptr, withoutFix);
    }
    return reasons;
}

} // namespace stygian
