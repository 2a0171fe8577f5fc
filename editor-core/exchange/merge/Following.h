#pragma once

#include "editor-core/exchange/delta/ThingFinder.h"
#include "editor-core/exchange/merge/Assumptions.h"

namespace stygian {

/// Adds what edits that were made to this project mean for its workings. It tries them out, and takes them back.
void addLinkAssumptions(Project& project, const MergeRules& mergeRules, const std::vector<Edit>& edits,
                        Assumptions& assumptions);

/// Keeps the things of one level working what they were meant to, whichever side has moved that.
class Follower {
public:
    /// Before the edits are applied. It aims them at what has been moved since they were made.
    Follower(Level& level, MergeRules& mergeRules, const Assumptions& assumptions, std::vector<Edit>& edits);

    /// After they are applied. It aims the level's things at what they have moved, and keeps each side from undoing the
    /// locks of the other.
    void finish(Project& project, const AppliedThings& applied, const std::vector<Conflict>& conflicts,
                MergeRemarks& remarks);

private:
    ThingEdit* editOf(const ThingRef& ref) const;
    std::optional<Cell> movedByOthers(const ThingRef& ref) const;
    bool redirect(ThingEdit& edit, Cell from, Cell to) const;
    void redirectEdits();
    /// Nothing if the edits have removed it, even if a new thing has its id.
    std::optional<ThingId> lasting(std::optional<ThingId> id, const AppliedThings& applied) const;
    std::optional<ThingId> find(const ThingRef& ref, const AppliedThings& applied) const;
    void settleContests(Project& project, MergeRemarks& remarks);
    void keepLocks(Project& project, const AppliedThings& applied, MergeRemarks& remarks);
    /// By actor. Nothing for a subject that is gone.
    std::map<ThingId, std::optional<ThingId>> intentions(const AppliedThings& applied,
                                                         const std::vector<Conflict>& conflicts) const;

    Level& m_level;
    MergeRules& m_mergeRules;
    std::vector<Edit>& m_edits;
    /// By whether the thing is new, and its id in the edits.
    std::multimap<std::pair<bool, ThingId>, std::size_t> m_editsByThing;
    std::vector<LinkAssumption> m_assumptions;
    std::map<ThingId, AimedLink> m_workings;
    std::set<Cell> m_contested;
    std::map<ThingId, ThingId> m_formerLockChangers;
    std::vector<ThingRef> m_meantLockChangers;
    std::unique_ptr<ThingFinder> m_finder;
};

} // namespace stygian
