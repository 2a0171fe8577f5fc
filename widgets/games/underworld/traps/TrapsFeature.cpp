#include "widgets/games/underworld/traps/TrapsFeature.h"

#include "editor-core/io/Tr.h"
#include "widgets/common/Icons.h"
#include "widgets/games/underworld/traps/GameIndexes.h"
#include "widgets/games/underworld/traps/RecipePanel.h"
#include "widgets/games/underworld/traps/TrapList.h"

#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace stygian {

void installTraps(Workbench& workbench) {
    Editor& editor = workbench.editor();
    workbench.addDock("traps", Tr::tr("Traps"), new TrapList(editor), DockPlace::BottomLeft);
    workbench.addDock("keys", Tr::tr("Keys and Locks"), new KeysPanel(editor), DockPlace::Bottom, false);
    workbench.addDock("variables", Tr::tr("Variables"), new VariablesPanel(editor), DockPlace::Bottom, false);

    auto* recipes = new RecipePanel(editor);
    workbench.addDock("recipes", Tr::tr("Recipes"), scrollable(recipes), DockPlace::BottomRight, false);
    QMenu* menu = workbench.menu(Menu::Object).addMenu(lineIcon("recipes"), Tr::tr("Re&cipes"));
    workbench.toolBar().addAction(menu->menuAction());
    workbench.limit(menu->menuAction(), having(Trait::Links));
    static_cast<QToolButton*>(workbench.toolBar().widgetForAction(menu->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
    QObject::connect(menu, &QMenu::aboutToShow, recipes, [&workbench, menu, recipes] {
        menu->clear();
        for (std::size_t index = 0; index < recipes->recipes().size(); ++index) {
            menu->addAction(recipes->recipes()[index].name, recipes, [&workbench, recipes, index] {
                workbench.showDock("recipes");
                workbench.canvas().setFocus();
                recipes->start(index);
            });
        }
    });
}

} // namespace stygian
