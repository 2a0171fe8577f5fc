#pragma once

#include "editor-core/document/Problem.h"

namespace stygian {

/// A fix besides a problem's own. It needs a tile or changes how the game plays, so it is only applied by name.
struct OtherFix {
    /// Stable, for scripts.
    QString id;
    QString label;
    /// Needs an open Transaction, and may throw Refusal. The cell counts only with `needsCell`.
    std::function<void(Cell)> apply;
    bool needsCell = false;
};

/// Why `fixProblems` has left chosen problems, in a sentence for each cause. Empty if it has left none.
QStringList reasonsLeftUnfixed(Project& project, const std::function<bool(const Problem&)>& isChosen);

} // namespace stygian
