#include "editor-core/games/underworld/features/checks/Rule.h"

namespace stygian::uw {

Problem& Report::add(const QString& message) {
    return m_problems.emplace_back(
        Problem{.rule = m_rule.id, .severity = m_rule.severity, .level = m_analysis.level.id(), .message = message});
}

Problem& Report::at(Cell cell, const QString& message) {
    Problem& problem = add(message);
    problem.cell = cell;
    return problem;
}

Problem& Report::at(const CellSet& patch, const QString& message) {
    const QString more = Tr::tr("The same goes for %n tile(s) beside it.", nullptr, patch.count() - 1);
    Problem& problem = at(*patch.begin(), patch.count() > 1 ? message + ' ' + more : message);
    problem.detail = patch.count();
    return problem;
}

Problem& Report::about(Slot slot, const QString& message) {
    Problem& problem = add(message);
    problem.thing = thingOf(slot);
    if (m_analysis.objects.isHeld(slot)) {
        problem.cell = m_analysis.objects.cellOf(slot);
        // Slots are used again, and another object's problem is another problem.
        problem.detail = raw(m_analysis.item(slot));
    }
    return problem;
}

void Report::offer(const Problem& problem, OtherFix fix) {
    m_offers.emplace_back(problem.identity(), std::move(fix));
}

void Report::fixOrOffer(Problem& problem, bool keepsPlay, const char* id, Fix fix) {
    if (keepsPlay) {
        problem.fix = std::move(fix);
    } else {
        offer(problem, {id, fix.label, [apply = fix.apply](Cell) { apply(); }});
    }
}

std::vector<OtherFix> Report::offersFor(const Problem& problem) const {
    std::vector<OtherFix> fixes;
    for (const auto& [identity, fix] : m_offers) {
        if (identity == problem.identity()) {
            fixes.push_back(fix);
        }
    }
    return fixes;
}

std::vector<OtherFix> otherFixesIn(UwLevel& level, const Problem& problem) {
    for (const auto& rule : RuleBook::instance().levelRules) {
        if (problem.rule == rule->name.id) {
            const auto analysis = std::make_unique<LevelAnalysis>(level, std::vector<ScheduleRow>());
            std::vector<Problem> problems;
            Report report(rule->name, *analysis, problems);
            rule->check(*analysis, report);
            return report.offersFor(problem);
        }
    }
    return {};
}

Fix Report::setting(const QString& label, Slot slot, BitField field, int value) const {
    return {label, [=, &level = m_analysis.level] { level.objects().set(slot, field, value); }};
}

Fix Report::setting(const QString& label, const CellSet& cells, BitField field, int value) const {
    return {label, [=, &level = m_analysis.level] {
                for (const Cell cell : cells) {
                    level.tiles().set(cell, field, value);
                }
            }};
}

const RuleBook& RuleBook::instance() {
    static const RuleBook book = [] {
        RuleBook rules;
        for (const auto addTo : {addChainRules, addListRules, addTrapErrorRules, addTileRules, addTrapWarningRules,
                                 addDoorRules, addObjectRules, addNamedPlaceRules, addGameRules}) {
            addTo(rules);
        }
        return rules;
    }();
    return book;
}

} // namespace stygian::uw
