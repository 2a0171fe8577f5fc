#include "widgets/features/tools/ToolsFeature.h"

#include "editor-core/editing/KeyPointer.h"
#include "editor-core/editing/Operations.h"
#include "editor-core/editing/ThingOperations.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/editing/tools/Tools.h"
#include "editor-core/io/Tr.h"
#include "widgets/features/tools/BrushBar.h"
#include "widgets/workbench/controls/ArrowKeys.h"

#include <QActionGroup>
#include <QMenu>

namespace stygian {
namespace {

void addToolActions(Workbench& workbench) {
    ToolBox& tools = workbench.editor().tools();
    auto* group = new QActionGroup(&workbench);
    // None is checked while pasting or picking.
    group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    std::optional<ToolGroup> lastGroup;
    for (const ToolId id : tools.offered()) {
        const Tool& tool = tools.tool(id);
        const ToolAction spec = *tool.action();
        if (const auto former = std::exchange(lastGroup, spec.group); former && former != spec.group) {
            workbench.endGroup(Menu::Tools);
        }
        // The 3D pane keeps the letters that move its camera to itself.
        QAction* action = workbench.addAction(
            Menu::Tools,
            {"tool." + spec.id, tool.name(), spec.id, QKeySequence::listFromString(spec.keys), KeyScope::MapPanes},
            [&workbench, &tools, id, panel = spec.panel] {
                tools.setCurrent(id);
                if (!panel.isEmpty()) {
                    workbench.showDock(panel);
                }
            });
        action->setToolTip(action->toolTip() + '\n' + tool.hint());
        group->addAction(action)->setCheckable(true);
        if (spec.appliesTo) {
            workbench.limit(action, spec.appliesTo);
        }
        const auto follow = [&tools, action, id] { action->setChecked(tools.current() == id); };
        QObject::connect(&tools, &ToolBox::currentChanged, action, follow);
        QObject::connect(action, &QAction::triggered, action, follow);
        follow();
    }
    workbench.endGroup(Menu::Tools);
    for (const auto& [id, text, key, step] :
         {std::tuple("brush.larger", Tr::tr("&Larger Brush"), Qt::Key_BracketRight, 1),
          std::tuple("brush.smaller", Tr::tr("&Smaller Brush"), Qt::Key_BracketLeft, -1)}) {
        workbench.addAction(Menu::Tools, {id, text, {}, {key}, KeyScope::MapPanes}, [&tools, step = step] {
            Brush brush = tools.brush();
            brush.size = std::clamp(brush.size + step, 1, Brush::largestSize);
            tools.setBrush(brush);
        });
    }
}

void addPointerActions(Workbench& workbench) {
    Editor& editor = workbench.editor();
    QMenu& menu = *workbench.menu(Menu::Tools).addMenu(Tr::tr("&Pointer"));
    for (const bool drags : {false, true}) {
        for (const ArrowKey& arrow : arrowKeys) {
            const ActionSpec spec{QString(drags ? "pointer.drag" : "pointer.move") + arrow.id,
                                  (drags ? Tr::tr("Drag the pointer %1") : Tr::tr("Move the pointer %1"))
                                      .arg(headingName(arrow.direction)),
                                  {},
                                  {drags ? Qt::CTRL | Qt::SHIFT | arrow.key : Qt::CTRL | arrow.key},
                                  KeyScope::Canvas};
            workbench.addAction(menu, spec, [&editor, arrow, drags] { stepPointer(editor, arrow.direction, drags); });
        }
    }
    workbench.addAction(
        menu, {"pointer.click", Tr::tr("Click, or End the Drag"), {}, {QKeySequence("Shift+Return")}, KeyScope::Canvas},
        [&editor] { clickPointer(editor); });
}

void addSelectionActions(Workbench& workbench) {
    Editor& editor = workbench.editor();
    workbench.addAction(
        Menu::Edit,
        {"edit.delete", Tr::tr("&Delete Objects"), {}, {Qt::Key_Delete, Qt::Key_Backspace}, KeyScope::MapPanes},
        [&editor] { deleteSelection(editor); });
    const ProjectFilter hasUpAndDown = [](Project& project) {
        return project.has(Trait::Heights) || project.has(Trait::Lifts);
    };
    workbench.addOnlyFor(hasUpAndDown, [&] {
        workbench.addAction(
            Menu::Edit, {"edit.raise", Tr::tr("Ra&ise"), "raise", {Qt::Key_Plus, Qt::Key_Equal}, KeyScope::MapPanes},
            [&editor] { raiseSelectedFloor(editor, 1); });
        workbench.addAction(Menu::Edit, {"edit.lower", Tr::tr("&Lower"), "lower", {Qt::Key_Minus}, KeyScope::MapPanes},
                            [&editor] { raiseSelectedFloor(editor, -1); });
    });
    QObject::connect(&editor, &Editor::projectChanged, &workbench, [&workbench, &editor] {
        const bool liftsThings = editor.project() != nullptr && editor.project()->has(Trait::Lifts);
        workbench.rename("edit.raise", liftsThings ? Tr::tr("Ra&ise Objects") : Tr::tr("Ra&ise Floor"));
        workbench.rename("edit.lower", liftsThings ? Tr::tr("&Lower Objects") : Tr::tr("&Lower Floor"));
    });
    workbench.endGroup(Menu::Edit);
    workbench.addAction(
        Menu::Edit, {"edit.selectAll", Tr::tr("Select &All Tiles"), {}, {QKeySequence("Ctrl+A")}, KeyScope::MapPanes},
        [&editor] {
            editor.settle();
            editor.select(Selection::of(editor.workingArea()));
        });
    workbench.addAction(Menu::Edit,
                        {"edit.cancel",
                         Tr::tr("Cancel or Select &Nothing"),
                         {},
                         {Qt::Key_Escape, QKeySequence("Ctrl+Shift+A")},
                         KeyScope::MapPanes},
                        [&editor] {
                            ToolBox& tools = editor.tools();
                            if (tools.isDragging() || tools.current() == ToolId::Pick) {
                                tools.cancel();
                            } else if (tools.current() == ToolId::Place || tools.current() == ToolId::Paste ||
                                       editor.selection().isEmpty()) {
                                tools.setCurrent(ToolId::Select);
                            } else {
                                editor.select({});
                            }
                        });
}

} // namespace

void installTools(Workbench& workbench) {
    addStandardTools(workbench.editor());
    addToolActions(workbench);
    addPointerActions(workbench);
    addSelectionActions(workbench);
    workbench.addToolBar(new BrushBar(workbench.editor()));
}

} // namespace stygian
