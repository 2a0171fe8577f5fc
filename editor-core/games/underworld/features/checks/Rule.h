#pragma once

#include "editor-core/document/OtherFix.h"
#include "editor-core/games/underworld/features/checks/LevelAnalysis.h"
#include "editor-core/games/underworld/model/ObjectRepair.h"
#include "editor-core/io/Tr.h"

namespace stygian::uw {

struct RuleName {
    /// Stable: scripts and the manual use it.
    const char* id;
    Severity severity;
};

/// Where one rule puts what it finds in one level. Each call returns the new problem, to give it a fix.
class Report {
public:
    Report(RuleName rule, const LevelAnalysis& analysis, std::vector<Problem>& problems)
        : m_rule(rule), m_analysis(analysis), m_problems(problems) {}

    Problem& add(const QString& message);
    Problem& at(Cell cell, const QString& message);
    Problem& at(const CellSet& patch, const QString& message);
    /// The slot may be free, or no slot at all.
    Problem& about(Slot slot, const QString& message);

    /// A further fix for the problem, which is only ever applied by name.
    void offer(const Problem& problem, OtherFix fix);
    /// The problem's own fix if it `keepsPlay`, and otherwise one that is only offered.
    void fixOrOffer(Problem& problem, bool keepsPlay, const char* id, Fix fix);
    std::vector<OtherFix> offersFor(const Problem& problem) const;

    /// A fix that calls a function of ObjectRepair.
    template <typename Function, typename... Arguments>
    Fix repair(const QString& label, Function function, Arguments... arguments) const {
        return {label, [=, &level = m_analysis.level] {
                    ObjectRepair mender(level.objects());
                    (mender.*function)(arguments...);
                }};
    }
    Fix setting(const QString& label, Slot slot, BitField field, int value) const;
    Fix setting(const QString& label, const CellSet& cells, BitField field, int value) const;

private:
    RuleName m_rule;
    const LevelAnalysis& m_analysis;
    std::vector<Problem>& m_problems;
    std::vector<std::pair<Problem::Identity, OtherFix>> m_offers;
};

/// A rule that looks at one level alone, and so runs again only after that level has changed.
class LevelRule {
public:
    LevelRule(const char* id, Severity severity) : name{id, severity} {}
    virtual ~LevelRule() = default;
    Q_DISABLE_COPY_MOVE(LevelRule)

    virtual void check(const LevelAnalysis& analysis, Report& report) const = 0;

    const RuleName name;
};

/// A rule that also looks beyond its level. It runs for every level after every edit, so it must do little.
class GameRule {
public:
    GameRule(const char* id, Severity severity) : name{id, severity} {}
    virtual ~GameRule() = default;
    Q_DISABLE_COPY_MOVE(GameRule)

    virtual void check(const LevelAnalysis& analysis, const GameAnalysis& game, Report& report) const = 0;

    const RuleName name;
};

/// In the order in which their fixes are applied: causes before their symptoms.
struct RuleBook {
    static const RuleBook& instance();

    template <typename... Rules>
    void add() {
        (take(std::make_unique<Rules>()), ...);
    }

    std::vector<std::unique_ptr<LevelRule>> levelRules;
    std::vector<std::unique_ptr<GameRule>> gameRules;

private:
    void take(std::unique_ptr<LevelRule> rule) { levelRules.push_back(std::move(rule)); }
    void take(std::unique_ptr<GameRule> rule) { gameRules.push_back(std::move(rule)); }
};

/// What the problem's rule offers besides the problem's own fix.
std::vector<OtherFix> otherFixesIn(UwLevel& level, const Problem& problem);

void addChainRules(RuleBook& book);
void addListRules(RuleBook& book);
void addTrapErrorRules(RuleBook& book);
void addTileRules(RuleBook& book);
void addTrapWarningRules(RuleBook& book);
void addDoorRules(RuleBook& book);
void addObjectRules(RuleBook& book);
void addNamedPlaceRules(RuleBook& book);
void addGameRules(RuleBook& book);

} // namespace stygian::uw
