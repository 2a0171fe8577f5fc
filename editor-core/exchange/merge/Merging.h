#pragma once

#include "editor-core/exchange/delta/Applying.h"
#include "editor-core/exchange/merge/Assumptions.h"

namespace stygian {

/// For edits that were made to this project. Nothing for a game whose values stand for themselves.
std::optional<Assumptions> assumptionsOf(Project& project, const std::vector<Edit>& edits);

/// Like `applyEdits`, but it keeps what the edits and the project mean. For that it may change the edits and add some.
std::vector<Conflict> mergeEdits(Project& project, std::vector<Edit>& edits,
                                 const std::optional<Assumptions>& assumptions, OnClash onClash, MergeRemarks& remarks);

} // namespace stygian
