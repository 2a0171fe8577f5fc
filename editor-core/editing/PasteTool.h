#pragma once

#include "editor-core/editing/Staging.h"
#include "editor-core/editing/Tool.h"

namespace stygian {

/// Carries a clip under the pointer, and pastes it at each click.
class PasteTool final : public Tool {
public:
    using Tool::Tool;

    /// Throws Error if the clip is damaged or too large.
    void hold(const Clip& clip);
    void reorient(Orientation orientation);
    void drop() { m_staged.reset(); }

    QString name() const override;
    QString hint() const override;
    void press(const Pointer& /*pointer*/) override {}
    void release(const Pointer& pointer) override;
    ToolPreview preview(const Pointer& pointer) const override;

private:
    Cell cornerFor(const Pointer& pointer) const;

    Clip m_clip;
    std::optional<StagedClip> m_staged;
};

} // namespace stygian
