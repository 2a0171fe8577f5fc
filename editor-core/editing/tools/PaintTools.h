#pragma once

#include "editor-core/editing/Brush.h"
#include "editor-core/editing/Tool.h"

namespace stygian {

/// Paints along the pointer's path. In 3D it paints the kind of face on which the stroke began.
class BrushTool : public Tool {
public:
    using Tool::Tool;

    QString name() const override;
    QString hint() const override;
    std::optional<ToolAction> action() const override;
    bool usesBrush() const override { return true; }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;

protected:
    virtual void paint(const CellSet& cells, Face face) const;

private:
    Pointer m_last;
};

/// Puts the rock back.
class EraserTool final : public BrushTool {
public:
    using BrushTool::BrushTool;

    QString name() const override;
    QString hint() const override;
    std::optional<ToolAction> action() const override;
    bool usesBrush() const override { return false; }

protected:
    void paint(const CellSet& cells, Face face) const override;
};

class FillTool final : public Tool {
public:
    using Tool::Tool;

    QString name() const override;
    QString hint() const override;
    std::optional<ToolAction> action() const override;
    bool usesBrush() const override { return true; }
    void press(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;
};

} // namespace stygian
