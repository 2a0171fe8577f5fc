#pragma once

#include "editor-core/document/Project.h"
#include "editor-core/exchange/merge/Premises.h"

namespace stygian {

/// For edits that were made to this project.
std::vector<NumberPremise> numberPremisesOf(Project& project, const Referents& referents,
                                            const std::vector<Edit>& edits);

/// Gives the edits other numbers where theirs mean something else in this project. Each edit keeps its place, and new
/// ones may follow.
void renumberEdits(Project& project, const Referents& referents, const std::vector<NumberPremise>& premises,
                   std::vector<Edit>& edits, MergeRemarks& remarks);

} // namespace stygian
