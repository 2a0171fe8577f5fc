#pragma once

#include "editor-core/editing/Tool.h"

namespace stygian {

/// Drag from a cause to its effect. The game builds what lies between.
class LinkTool final : public Tool {
public:
    using Tool::Tool;

    QString name() const override;
    QString hint() const override;
    std::optional<ToolAction> action() const override;
    void press(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;
    void deactivate() override { m_held.reset(); }

private:
    /// Null unless a thing on another level waits for its target.
    Level* levelOfHeld() const;

    Pointer m_start;
    /// A thing that was clicked, and can be linked to something on another level.
    std::optional<LinkEnd> m_held;
};

} // namespace stygian
