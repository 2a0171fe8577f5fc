#pragma once

#include "editor-core/editing/Tool.h"

namespace stygian {

/// Places the kind of thing that is chosen in the palette. It follows the pointer until the button is released.
class PlaceTool final : public Tool {
public:
    using Tool::Tool;

    QString name() const override;
    QString hint() const override;
    std::optional<ToolAction> action() const override;
    QString stepLabel() const override { return m_stepLabel; }
    void press(const Pointer& pointer) override { drag(pointer); }
    void drag(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;

private:
    QString m_stepLabel;
};

} // namespace stygian
