#include "editor-core/exchange/merge/Merging.h"

#include "editor-core/exchange/merge/Following.h"
#include "editor-core/exchange/merge/Renumbering.h"
#include "editor-core/games/Mending.h"

namespace stygian {

std::optional<Premises> premisesOf(Project& project, const std::vector<Edit>& edits) {
    const std::unique_ptr<Referents> referents = referentsOf(project);
    if (!referents) {
        return std::nullopt;
    }
    Premises premises{numberPremisesOf(project, *referents, edits)};
    addWorkingPremises(project, *referents, edits, premises);
    return premises;
}

std::vector<Conflict> mergeEdits(Project& project, std::vector<Edit>& edits, const std::optional<Premises>& premises,
                                 OnClash onClash, MergeRemarks& remarks) {
    const std::unique_ptr<Referents> referents = referentsOf(project);
    if (!referents || !premises) {
        return applyEdits(project, edits, onClash);
    }
    std::vector<Follower> followers;
    for (const LevelId id : levelsEditedInPlace(project, edits)) {
        followers.emplace_back(*project.level(id), *referents, *premises, edits);
    }
    renumberEdits(project, *referents, premises->numbers, edits, remarks);
    AppliedThings applied;
    std::vector<Conflict> conflicts = applyEdits(project, edits, onClash, &applied);
    for (Follower& follower : followers) {
        follower.finish(project, applied, conflicts, remarks);
    }
    return conflicts;
}

} // namespace stygian
