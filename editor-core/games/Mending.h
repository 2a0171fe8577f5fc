#pragma once

#include "editor-core/document/OtherFix.h"
#include "editor-core/document/Referents.h"

namespace stygian {

/// Null for a game whose values stand for themselves. It must not outlive the project.
std::unique_ptr<Referents> referentsOf(Project& project);

/// They are valid until the next edit.
std::vector<OtherFix> otherFixesOf(Project& project, const Problem& problem);

} // namespace stygian
