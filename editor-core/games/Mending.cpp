#include "editor-core/games/Mending.h"

#include "editor-core/games/underworld/features/checks/Rule.h"
#include "editor-core/games/underworld/features/merging/UwMergeRules.h"

namespace stygian {

std::unique_ptr<MergeRules> mergeRulesOf(Project& project) {
    auto* underworld = dynamic_cast<uw::UwProject*>(&project);
    return underworld != nullptr ? std::make_unique<uw::UwMergeRules>(*underworld) : nullptr;
}

std::vector<OtherFix> otherFixesOf(Project& project, const Problem& problem) {
    auto* underworld = dynamic_cast<uw::UwProject*>(&project);
    uw::UwLevel* level = underworld != nullptr && problem.level ? underworld->level(*problem.level) : nullptr;
    return level != nullptr ? uw::otherFixesIn(*level, problem) : std::vector<OtherFix>();
}

} // namespace stygian
