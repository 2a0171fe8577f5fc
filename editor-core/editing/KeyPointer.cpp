#include "editor-core/editing/KeyPointer.h"

#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/ViewState.h"

namespace stygian {
namespace {

Pointer pointerOn(const Editor& editor, Cell wanted) {
    const Cell cell = editor.level()->bounds().nearestTo(wanted);
    Pointer pointer{{cell.centre()}};
    for (const Thing* thing : editor.level()->thingsIn(Area::of(cell))) {
        if (editor.view().options().shows(*thing) && (!pointer.thing || editor.selection().contains(thing->id))) {
            pointer.thing = thing->id;
        }
    }
    return pointer;
}

Cell pointedCell(const Editor& editor) {
    if (const std::optional<Pointer>& pointer = editor.tools().pointer()) {
        return pointer->cell();
    }
    return editor.selection().isEmpty() ? editor.view().middle() : editor.selectedArea().first();
}

} // namespace

void stepPointer(Editor& editor, Heading direction, bool drags) {
    ToolBox& tools = editor.tools();
    const Cell from = pointedCell(editor);
    if (drags && !tools.isDragging()) {
        tools.press(pointerOn(editor, from));
    } else if (!drags) {
        tools.release(pointerOn(editor, from));
    }
    const Pointer next = pointerOn(editor, from + stepTowards(direction));
    emit editor.revealRequested(Area::of(next.cell()));
    tools.move(next);
}

void clickPointer(Editor& editor) {
    const Pointer pointer = pointerOn(editor, pointedCell(editor));
    if (!editor.tools().isDragging()) {
        editor.tools().press(pointer);
    }
    editor.tools().release(pointer);
}

} // namespace stygian
