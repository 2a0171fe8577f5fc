#pragma once

#include "widgets/games/underworld/common/UwWorkbench.h"
#include "widgets/workbench/controls/OutlinePanel.h"

namespace stygian {

/// Every key of the game, with what it opens.
class KeysPanel : public OutlinePanel {
    Q_OBJECT

public:
    explicit KeysPanel(UwWorkbench game);

protected:
    std::vector<OutlineRow> buildRows() override;

private:
    UwWorkbench m_game;
};

/// Every variable and quest flag that a trap uses, with those traps.
class VariablesPanel : public OutlinePanel {
    Q_OBJECT

public:
    explicit VariablesPanel(UwWorkbench game);

protected:
    std::vector<OutlineRow> buildRows() override;

private:
    UwWorkbench m_game;
};

} // namespace stygian
