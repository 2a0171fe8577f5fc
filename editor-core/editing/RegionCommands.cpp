#include "editor-core/editing/RegionCommands.h"

#include "editor-core/editing/PasteTool.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

namespace stygian {

CellSet RegionCommands::selectedCells() const {
    m_editor.settle();
    CellSet cells = m_editor.selection().cells;
    if (cells.isEmpty() && !m_editor.selection().things.empty()) {
        emit m_editor.refused(
            Tr::tr("This works on whole tiles, and only objects are selected. Drag, turn, duplicate or "
                   "delete the objects, or select their tiles."));
    } else if (cells.isEmpty()) {
        m_editor.inform(Tr::tr("Select some tiles first."));
    }
    return cells;
}

std::optional<Clip> RegionCommands::copy() const {
    const CellSet cells = selectedCells();
    return cells.isEmpty() ? std::nullopt : std::optional(m_editor.level()->copy(cells));
}

std::optional<Clip> RegionCommands::cut() {
    std::optional<Clip> clip = copy();
    Level& level = *m_editor.level();
    const auto clear = [&] {
        std::vector<ThingId> invalidated;
        for (const Thing* thing : level.thingsIn(clip->cells.bounds())) {
            if (!thing->holder && !thing->isReadOnly && clip->cells.contains(thing->cell)) {
                invalidated.push_back(thing->id);
            }
        }
        for (const ThingId id : invalidated) {
            if (level.thing(id) != nullptr) {
                level.removeThing(id);
            }
        }
        for (const Cell cell : clip->cells) {
            level.erase(cell);
        }
    };
    return clip && m_editor.perform(Tr::tr("Cut %n tile(s)", nullptr, clip->cells.count()), clear) ? clip
                                                                                                   : std::nullopt;
}

void RegionCommands::beginPaste(const Clip& clip) {
    m_editor.settle();
    ToolBox& tools = m_editor.tools();
    try {
        static_cast<PasteTool&>(tools.tool(ToolId::Paste)).hold(clip);
        tools.setCurrent(ToolId::Paste);
        emit tools.pointerMoved();
    } catch (const Error& error) {
        emit m_editor.refused(Tr::tr("This cannot be pasted: %1").arg(error.message()));
    }
}

void RegionCommands::rearrange(Orientation orientation, Cell offset) {
    ToolBox& tools = m_editor.tools();
    if (tools.current() == ToolId::Paste) {
        try {
            static_cast<PasteTool&>(tools.tool(ToolId::Paste)).reorient(orientation);
            emit tools.pointerMoved();
        } catch (const Error& error) {
            emit m_editor.refused(error.message());
        }
        return;
    }
    const CellSet cells = selectedCells();
    if (cells.isEmpty()) {
        return;
    }
    const auto mapOf = [](const Floating& run) {
        return CellMap::inPlace(run.origin.bounds(), run.orientation, run.offset);
    };
    const bool continuesRun = m_editCountAfterStep == m_editor.editCount() && !m_floating.origin.isEmpty() &&
                              cells == mapOf(m_floating)(m_floating.origin);
    const Floating next =
        continuesRun ? Floating{m_floating.origin, m_floating.orientation.then(orientation), m_floating.offset + offset}
                     : Floating{cells, orientation, offset};
    QUndoStack& stack = m_editor.project()->history().stack();
    const bool takesBack = continuesRun && m_hasStep;
    if (takesBack) {
        stack.undo();
    }
    const int index = stack.index();
    QStringList notes;
    const QString label = next.orientation == Orientation()
                              ? Tr::tr("Move %n tile(s)", nullptr, cells.count())
                              : Tr::tr("Flip or rotate %n tile(s)", nullptr, cells.count());
    if (m_editor.perform(label, [&] { notes = m_editor.level()->rearrange(next.origin, mapOf(next)); })) {
        m_floating = next;
        m_hasStep = stack.index() > index;
        m_editor.goTo(m_editor.level()->id(), {mapOf(next)(next.origin), {}});
        m_editor.inform(notes.join(' '));
    } else if (takesBack) {
        stack.redo();
    } else if (!continuesRun) {
        m_floating = {};
    }
    m_editCountAfterStep = m_editor.editCount();
}

} // namespace stygian
