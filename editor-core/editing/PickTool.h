#pragma once

#include "editor-core/document/Field.h"
#include "editor-core/editing/Tool.h"

namespace stygian {

/// Fills in a field by pointing: a click for a tile or a thing, a drag for an area.
class PickTool final : public Tool {
public:
    using Tool::Tool;

    void ask(PickRequest request);
    bool isForSelection() const { return m_request.isForSelection; }
    /// Hands over what was picked, once the drag is over.
    void deliver();

    QString name() const override;
    QString hint() const override;
    void press(const Pointer& pointer) override { m_start = pointer.cell(); }
    void release(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;

private:
    PickRequest m_request;
    Cell m_start;
    std::optional<FieldValue> m_picked;
};

} // namespace stygian
