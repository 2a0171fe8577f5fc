#include "editor-core/io/Tr.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/shell/ShellFeatures.h"

#include <QAction>
#include <QDockWidget>
#include <QUndoView>

namespace stygian {

void installUndo(Workbench& workbench) {
    Editor& editor = workbench.editor();
    QAction* undo = workbench.addAction(Menu::Edit, {"edit.undo", Tr::tr("&Undo"), "undo", {QKeySequence("Ctrl+Z")}},
                                        [&editor] { editor.undo(); });
    QAction* redo = workbench.addAction(
        Menu::Edit, {"edit.redo", Tr::tr("&Redo"), "redo", {QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")}},
        [&editor] { editor.redo(); });
    workbench.endGroup(Menu::Edit);

    QObject::connect(&editor, &Editor::projectChanged, undo, [&editor, undo, redo] {
        if (editor.project() == nullptr) {
            return;
        }
        const QUndoStack& stack = editor.project()->history().stack();
        const auto update = [&stack, undo, redo] {
            undo->setText(stack.canUndo() ? Tr::tr("&Undo: %1").arg(plainCaption(stack.undoText())) : Tr::tr("&Undo"));
            redo->setText(stack.canRedo() ? Tr::tr("&Redo: %1").arg(plainCaption(stack.redoText())) : Tr::tr("&Redo"));
            redo->setEnabled(stack.canRedo());
        };
        QObject::connect(&stack, &QUndoStack::indexChanged, editor.project(), update);
        update();
    });
}

void installHistoryPanel(Workbench& workbench) {
    Editor& editor = workbench.editor();
    auto* view = new QUndoView;
    view->setEmptyLabel(Tr::tr("As opened"));
    view->setUniformItemSizes(true);
    const QDockWidget* dock = workbench.addDock("history", Tr::tr("History"), view, DockPlace::TopLeft);
    QObject::connect(
        dock, &QDockWidget::visibilityChanged, view, [view] { view->scrollTo(view->currentIndex()); },
        Qt::QueuedConnection);
    QObject::connect(&editor, &Editor::projectChanged, view, [&editor, view] {
        view->setStack(editor.project() != nullptr ? &editor.project()->history().stack() : nullptr);
    });
}

} // namespace stygian
