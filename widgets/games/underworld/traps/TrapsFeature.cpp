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

void installTraps(UwWorkbench game) {
    Workbench& workbench = game.workbench();
    game.addDock("traps", Tr::tr("Traps"), new TrapList(game), DockPlace::BottomLeft);
    game.addDock("keys", Tr::tr("Keys and Locks"), new KeysPanel(game), DockPlace::Bottom, false);
    game.addDock("variables", Tr::tr("Variables"), new VariablesPanel(game), DockPlace::Bottom, false);

    auto* recipes = new RecipePanel(game);
    game.addDock("recipes", Tr::tr("Recipes"), scrollable(recipes), DockPlace::BottomRight, false);
    QMenu* menu = workbench.menu(Menu::Object).addMenu(lineIcon("recipes"), Tr::tr("Re&cipes"));
    workbench.toolBar().addAction(menu->menuAction());
    game.limit(menu->menuAction());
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
