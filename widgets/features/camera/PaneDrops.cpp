#include "widgets/features/camera/PaneDrops.h"

#include "widgets/features/preview3d/PreviewPane.h"
#include "widgets/workbench/controls/ThingDrags.h"

#include <QDropEvent>

namespace stygian {

PaneDrops::PaneDrops(Editor& editor, PreviewPane& pane) : QObject(&pane), m_editor(editor), m_pane(pane) {
    pane.setAcceptDrops(true);
    pane.installEventFilter(this);
}

std::optional<Spot> PaneDrops::spotAt(QPointF position) const {
    const auto pointer = m_pane.pointerAt(position);
    return pointer && pointer->face != Face::Ceiling ? std::optional(pointer->spot) : std::nullopt;
}

bool PaneDrops::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove && event->type() != QEvent::Drop) {
        return false;
    }
    auto& drag = *static_cast<QDropEvent*>(event);
    const auto spot = spotAt(drag.position());
    // A drag that is turned away as it enters is never heard of again.
    drag.setAccepted(isThingDrag(*drag.mimeData()) && (spot || event->type() == QEvent::DragEnter));
    if (event->type() == QEvent::Drop && drag.isAccepted()) {
        dropThings(m_editor, *drag.mimeData(), spot);
        drag.acceptProposedAction();
        m_pane.setFocus();
    }
    return true;
}

} // namespace stygian
