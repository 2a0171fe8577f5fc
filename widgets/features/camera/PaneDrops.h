#pragma once

#include "editor-core/editing/Editor.h"

namespace stygian {

class PreviewPane;

/// Puts palette entries and things that are dropped on the 3D pane on the floor or wall under the pointer.
class PaneDrops : public QObject {
public:
    PaneDrops(Editor& editor, PreviewPane& pane);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::optional<Spot> spotAt(QPointF position) const;

    Editor& m_editor;
    PreviewPane& m_pane;
};

} // namespace stygian
