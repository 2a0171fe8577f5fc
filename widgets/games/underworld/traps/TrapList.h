#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"
#include "widgets/workbench/controls/OutlinePanel.h"

namespace stygian {

/// Each chain of the level, from what fires it to its last step.
class TrapList : public OutlinePanel {
    Q_OBJECT

public:
    explicit TrapList(UwWorkbench game);

protected:
    std::vector<OutlineRow> buildRows() override;

private:
    UwWorkbench m_game;
};

} // namespace stygian
