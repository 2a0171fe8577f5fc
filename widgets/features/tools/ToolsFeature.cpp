#include "widgets/features/tools/ToolsFeature.h"

#include "editor-core/editing/KeyPointer.h"
#include "editor-core/editing/Operations.h"
#include "editor-core/editing/ThingOperations.h"
#include "editor-core/editing/ToolBox.h"
#include "editor-core/io/Tr.h"
#include "widgets/features/tools/BrushBar.h"
#include "widgets/workbench/controls/ArrowKeys.h"

#include <QActionGroup>
#include <QMainWindow>
#include <QMenu>

namespace stygian {
namespace {

struct ToolEntry {
    ToolId id;
    /// Of the action and of its icon.
    const char* name;
    const char* key;
    bool endsGroup = false;
};

constexpr ToolEntry toolEntries[]{
    {ToolId::Select, "select", "V"},       {ToolId::SelectRectangle, "select-rectangle", "R"},
    {ToolId::Wand, "wand", "W"},           {ToolId::SelectSame, "select-same", "S", true},
    {ToolId::Brush, "brush", "B"},         {ToolId::Line, "line", "L"},
    {ToolId::Rectangle, "rectangle", "P"}, {ToolId::Ellipse, "ellipse", "Shift+P"},
    {ToolId::Fill, "fill", "F; G"},        {ToolId::Eraser, "eraser", "E", true},
    {ToolId::Room, "room", "M"},           {ToolId::Corridor, "corridor", "C"},
    {ToolId::Smooth, "smooth", "D"},       {ToolId::Ramp, "ramp", "A"},
    {ToolId::Stairs, "stairs", "T", true}, {ToolId::Place, "place", "O"},
    {ToolId::Link, "link", "K", true},
};

/// What a game must have for the tool to be of use.
std::optional<Trait> traitNeededBy(ToolId id) {
    switch (id) {
    case ToolId::Eraser:
    case ToolId::Room:
    case ToolId::Corridor:
        return Trait::Rock;
    case ToolId::Smooth:
    case ToolId::Ramp:
    case ToolId::Stairs:
        return Trait::Heights;
    case ToolId::Link:
        return Trait::Links;
    default:
        return std::nullopt;
    }
}

void addToolActions(Workbench& workbench) {
    ToolBox& tools = workbench.editor().tools();
    auto* group = new QActionGroup(&workbench);
    // None is checked while pasting or picking.
    group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (const ToolEntry& entry : toolEntries) {
        const Tool& tool = tools.tool(entry.id);
        // The 3D pane keeps the letters that move its camera to itself.
        QAction* action = workbench.addAction(Menu::Tools,
                                              {QString("tool.") + entry.name, tool.name(), entry.name,
                                               QKeySequence::listFromString(entry.key), KeyScope::MapPanes},
                                              [&workbench, &tools, id = entry.id] {
                                                  tools.setCurrent(id);
                                                  if (id == ToolId::Place) {
                                                      workbench.showDock("palette");
                                                  }
                                              });
        action->setToolTip(action->toolTip() + '\n' + tool.hint());
        group->addAction(action)->setCheckable(true);
        if (const auto trait = traitNeededBy(entry.id)) {
            workbench.limit(action, having(*trait));
        }
        const auto follow = [&tools, action, id = entry.id] { action->setChecked(tools.current() == id); };
        QObject::connect(&tools, &ToolBox::currentChanged, action, follow);
        QObject::connect(action, &QAction::triggered, action, follow);
        follow();
        if (entry.endsGroup) {
            workbench.endGroup(Menu::Tools);
        }
    }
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
    addToolActions(workbench);
    addPointerActions(workbench);
    addSelectionActions(workbench);
    workbench.window().addToolBarBreak();
    workbench.window().addToolBar(new BrushBar(workbench.editor()));
}

} // namespace stygian
