#include "widgets/features/objects/ObjectsFeature.h"

#include "editor-core/editing/ThingOperations.h"
#include "editor-core/io/Tr.h"
#include "widgets/features/objects/FindPanel.h"
#include "widgets/features/objects/ObjectPalette.h"
#include "widgets/features/objects/ObjectTree.h"
#include "widgets/features/objects/SlotMeter.h"
#include "widgets/workbench/controls/ArrowKeys.h"

#include <QMainWindow>
#include <QMenu>
#include <QStatusBar>

namespace stygian {
namespace {

void addNudgeActions(Workbench& workbench, QMenu& menu) {
    Editor& editor = workbench.editor();
    for (const StepSize stride : {StepSize::Fine, StepSize::WholeCell}) {
        const bool isFine = stride == StepSize::Fine;
        for (const auto& [direction, key, id] : arrowKeys) {
            // The arrows fly the camera in the 3D pane.
            const ActionSpec spec{QString(isFine ? "object.nudge" : "object.move") + id,
                                  (isFine ? Tr::tr("Nudge %1") : Tr::tr("Move a tile %1")).arg(headingName(direction)),
                                  {},
                                  {isFine ? QKeySequence(key) : QKeySequence(Qt::SHIFT | key)},
                                  KeyScope::Canvas};
            workbench.addAction(
                menu, spec, [&editor, direction = direction, stride] { nudgeSelection(editor, direction, stride); });
        }
    }
}

void addObjectActions(Workbench& workbench) {
    Editor& editor = workbench.editor();
    QMenu& menu = workbench.menu(Menu::Object);
    workbench.addAction(menu, {"object.duplicate", Tr::tr("&Duplicate"), {}, {QKeySequence("Ctrl+D")}},
                        [&editor] { duplicateSelection(editor); });
    workbench.addAction(menu, {"object.turnRight", Tr::tr("Turn &Right"), {}, {Qt::Key_Period}, KeyScope::MapPanes},
                        [&editor] { turnSelection(editor, 1); });
    workbench.addAction(menu, {"object.turnLeft", Tr::tr("Turn &Left"), {}, {Qt::Key_Comma}, KeyScope::MapPanes},
                        [&editor] { turnSelection(editor, -1); });
    addNudgeActions(workbench, *menu.addMenu(Tr::tr("&Nudge")));
    workbench.limit(
        workbench.addAction(menu, {"object.takeOut", Tr::tr("Take &Out of Its Container")},
                            [&editor] { putThingsOnMap(editor, std::vector(editor.selection().things), {}); }),
        levelsHave<Containers>);
    QAction* follow = workbench.addAction(
        menu, {"object.follow", Tr::tr("Follow &Teleport"), {}, {Qt::Key_Return}, KeyScope::MapPanes}, [&editor] {
            if (!followSelection(editor)) {
                editor.inform(Tr::tr("Select a teleport, or what sets one off, to go to its destination."));
            }
        });
    workbench.limit(follow, [](Project& project) { return project.levelsHave<Links>() || project.has(Trait::Lifts); });
    menu.addSeparator();
}

} // namespace

void installObjects(Workbench& workbench) {
    Editor& editor = workbench.editor();
    workbench.addDock("objects", Tr::tr("Objects"), new ObjectTree(editor), DockPlace::BottomLeft);
    workbench.addDock("palette", Tr::tr("Palette"), new ObjectPalette(editor), DockPlace::BottomRight);
    workbench.window().statusBar()->addPermanentWidget(new SlotMeter(editor));
    addObjectActions(workbench);

    auto* find = new FindPanel(editor);
    workbench.addDock("find", Tr::tr("Find and Replace"), find, DockPlace::Bottom, false);
    workbench.addAction(Menu::Object, {"object.find", Tr::tr("&Find and Replace…"), {}, {QKeySequence("Ctrl+F")}},
                        [&workbench, find] {
                            workbench.showDock("find");
                            find->setFocus();
                        });
}

} // namespace stygian
