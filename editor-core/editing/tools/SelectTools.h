#pragma once

#include "editor-core/document/Selection.h"
#include "editor-core/editing/Tool.h"

namespace stygian {

/// Selects the cells of a dragged rectangle. Shift adds to the selection and Ctrl subtracts, as in Tiled.
class SelectRectangleTool : public Tool {
public:
    using Tool::Tool;

    QString name() const override;
    QString hint() const override;
    std::optional<ToolAction> action() const override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;

private:
    Pointer m_start;
    CellSet m_former;
};

/// Selects and drags things. Away from things it selects cells, or drags the selected ones.
class SelectTool final : public SelectRectangleTool {
public:
    using SelectRectangleTool::SelectRectangleTool;

    QString name() const override;
    QString hint() const override;
    std::optional<ToolAction> action() const override;
    QString stepLabel() const override { return m_stepLabel; }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;

    void release(const Pointer& pointer) override;

private:
    void dragRegion(Cell offset);

    /// The cells that are being dragged, where they were, and how far they have come.
    CellSet m_region;
    std::optional<Cell> m_regionOffset;
    QStringList m_notes;
    std::optional<ThingId> m_grabbed;
    QPointF m_grabPosition;
    /// Where each dragged thing was at the press.
    std::vector<std::pair<ThingId, QPointF>> m_origins;
    QString m_stepLabel;
};

/// The selection that a click or a drag with these modifiers makes of `former` and `picked`.
CellSet combinedSelection(const CellSet& former, const CellSet& picked, Qt::KeyboardModifiers modifiers);

} // namespace stygian
