#pragma once

#include "editor-core/editing/Tool.h"

namespace stygian {

/// Drag from a cause to its effect. The game builds what lies between.
class LinkTool final : public Tool {
public:
    using Tool::Tool;

    QString name() const override;
    QString hint() const override;
    void press(const Pointer& pointer) override { m_start = pointer; }
    void release(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;

private:
    Pointer m_start;
};

} // namespace stygian
