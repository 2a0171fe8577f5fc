#include "editor-core/exchange/merge/Merging.h"

#include "editor-core/exchange/delta/MergeRules.h"
#include "editor-core/exchange/merge/Following.h"
#include "editor-core/exchange/merge/Renumbering.h"

namespace stygian {

std::optional<Assumptions> assumptionsOf(Project& project, const std::vector<Edit>& edits) {
    auto* mergeRules = project.ability<MergeRules>();
    if (!mergeRules) {
        return std::nullopt;
    }
    Assumptions assumptions{numberAssumptionsOf(project, *mergeRules, edits)};
    addLinkAssumptions(project, *mergeRules, edits, assumptions);
    return assumptions;
}

std::vector<Conflict> mergeEdits(Project& project, std::vector<Edit>& edits,
                                 const std::optional<Assumptions>& assumptions, OnClash onClash,
                                 MergeRemarks& remarks) {
    auto* mergeRules = project.ability<MergeRules>();
    if (!mergeRules || !assumptions) {
        return applyEdits(project, edits, onClash);
    }
    std::vector<Follower> followers;
    for (const LevelId id : levelsEditedInPlace(project, edits)) {
        followers.emplace_back(*project.level(id), *mergeRules, *assumptions, edits);
    }
    renumberEdits(project, *mergeRules, assumptions->numbers, edits, remarks);
    AppliedThings applied;
    std::vector<Conflict> conflicts = applyEdits(project, edits, onClash, &applied);
    for (Follower& follower : followers) {
        follower.finish(project, applied, conflicts, remarks);
    }
    return conflicts;
}

} // namespace stygian
