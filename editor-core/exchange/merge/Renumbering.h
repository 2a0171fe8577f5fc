#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/exchange/merge/Assumptions.h"

namespace stygian {

/// For edits that were made to this project.
std::vector<NumberAssumption> numberAssumptionsOf(Project& project, const MergeRules& mergeRules,
                                                  const std::vector<Edit>& edits);

/// Gives the edits other numbers where theirs mean something else in this project. Each edit keeps its place, and new
/// ones may follow.
void renumberEdits(Project& project, const MergeRules& mergeRules, const std::vector<NumberAssumption>& assumptions,
                   std::vector<Edit>& edits, MergeRemarks& remarks);

} // namespace stygian
