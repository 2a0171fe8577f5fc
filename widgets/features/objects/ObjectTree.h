#pragma once

#include "widgets/workbench/controls/OutlinePanel.h"

namespace stygian {

/// The things of the level by name, with their contents nested.
class ObjectTree : public OutlinePanel {
    Q_OBJECT

public:
    explicit ObjectTree(Editor& editor);

protected:
    std::vector<OutlineRow> buildRows() override;

private:
    /// In a large level it lists only what is around the middle of the map pane.
    Area m_listedArea;
};

} // namespace stygian
