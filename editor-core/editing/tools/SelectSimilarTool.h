#pragma once

#include "editor-core/editing/Tool.h"

namespace stygian {

/// Selects the cells that agree with the clicked one in what the brush has ticked: joined ones, or all.
class SelectSimilarTool final : public Tool {
public:
    enum class Reach : std::uint8_t { Joined, WholeLevel };

    SelectSimilarTool(Editor& editor, Reach reach) : Tool(editor), m_reach(reach) {}

    QString name() const override;
    QString hint() const override;
    std::optional<ToolAction> action() const override;
    void press(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;

private:
    Reach m_reach;
};

} // namespace stygian
