#pragma once

#include "editor-core/document/MergeRules.h"
#include "editor-core/document/OtherFix.h"

namespace stygian {

/// Null for a game whose values stand for themselves. It must not outlive the project.
std::unique_ptr<MergeRules> mergeRulesOf(Project& project);

/// They are valid until the next edit.
std::vector<OtherFix> otherFixesOf(Project& project, const Problem& problem);

} // namespace stygian
