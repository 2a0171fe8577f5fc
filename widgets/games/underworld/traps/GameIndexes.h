#pragma once

#include "widgets/workbench/controls/OutlinePanel.h"

namespace stygian {

/// Every key of the game, with what it opens.
class KeysPanel : public OutlinePanel {
    Q_OBJECT

public:
    explicit KeysPanel(Editor& editor);

protected:
    std::vector<OutlineRow> buildRows() override;
};

/// Every variable and quest flag that a trap uses, with those traps.
class VariablesPanel : public OutlinePanel {
    Q_OBJECT

public:
    explicit VariablesPanel(Editor& editor);

protected:
    std::vector<OutlineRow> buildRows() override;
};

} // namespace stygian
