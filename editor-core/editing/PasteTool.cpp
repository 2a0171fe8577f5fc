#include "editor-core/editing/PasteTool.h"

#include "editor-core/editing/Editor.h"
#include "editor-core/io/Tr.h"

namespace stygian {

void PasteTool::hold(const Clip& clip) {
    m_staged = stage(*editor().level(), clip);
    m_clip = clip;
}

void PasteTool::reorient(Orientation orientation) {
    Clip turned = m_clip;
    turned.orientation = m_clip.orientation.then(orientation);
    hold(turned);
}

QString PasteTool::name() const {
    return Tr::tr("Paste");
}

QString PasteTool::hint() const {
    return Tr::tr("Click to paste. The flip and rotate commands turn it first; Escape puts it away.");
}

Cell PasteTool::cornerFor(const Pointer& pointer) const {
    const Area size = m_staged->cells.bounds();
    const Area bounds = editor().level()->bounds();
    const Area corners{bounds.x, bounds.y, bounds.width - size.width + 1, bounds.height - size.height + 1};
    return corners.nearestTo(pointer.cell() - Cell{size.width / 2, size.height / 2});
}

void PasteTool::release(const Pointer& pointer) {
    if (m_staged) {
        const QStringList notes = editor().level()->paste(m_clip, cornerFor(pointer));
        editor().select({preview(pointer).cells, {}});
        editor().inform(notes.join(' '));
    }
}

ToolPreview PasteTool::preview(const Pointer& pointer) const {
    if (!m_staged) {
        return {};
    }
    const Cell offset = cornerFor(pointer) - m_staged->cells.bounds().first();
    return {.cells = m_staged->cells.translated(offset), .stage = m_staged->level, .stageOffset = offset};
}

} // namespace stygian
