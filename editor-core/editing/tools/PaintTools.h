#pragma once

#include "editor-core/editing/Tool.h"

namespace stygian {

class BrushTool final : public Tool {
public:
    using Tool::Tool;

    QString name() const override;
    QString hint() const override;
    bool usesBrush() const override { return true; }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;

private:
    Cell m_last;
};

class RectangleTool final : public Tool {
public:
    using Tool::Tool;

    QString name() const override;
    QString hint() const override;
    bool usesBrush() const override { return true; }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;

private:
    Cell m_start;
};

} // namespace stygian
