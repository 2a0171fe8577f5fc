#pragma once

#include "editor-core/games/underworld/formats/Ids.h"
#include "widgets/common/code/CodeEditor.h"

#include <set>

namespace stygian {

/// The editor for a conversation's source, with breakpoints in its margin.
class ConversationCode : public CodeEditor {
    Q_OBJECT

public:
    explicit ConversationCode(uw::Edition edition);

    /// Lines count from 1.
    std::set<int> breakpoints() const;
    void clearBreakpoints();
    /// Where a run has paused, or 0.
    void showRunningLine(int line);
    /// Folds the tables below the code, which are long and seldom of interest.
    void foldLayout();

private:
    void toggleBreakpoint(int lineIndex);
};

} // namespace stygian
