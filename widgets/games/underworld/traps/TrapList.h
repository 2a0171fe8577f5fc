#pragma once

#include "widgets/workbench/controls/OutlinePanel.h"

namespace stygian {

/// Each chain of the level, from what fires it to its last step.
class TrapList : public OutlinePanel {
    Q_OBJECT

public:
    explicit TrapList(Editor& editor);

protected:
    std::vector<OutlineRow> buildRows() override;
};

} // namespace stygian
