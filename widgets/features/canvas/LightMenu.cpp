#include "widgets/features/canvas/LightMenu.h"

#include "editor-core/document/Lighting.h"
#include "editor-core/io/Tr.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace stygian {
namespace {

constexpr auto lightSetting = "view.light";

void carryLight(ViewState& view, int light) {
    ViewOptions options = view.options();
    options.light = light;
    view.setOptions(options);
}

void listLights(QMenu& menu, QActionGroup& group, Editor& editor) {
    ViewState& view = editor.view();
    const Lighting* lighting =
        editor.level() != nullptr && view.options().dimming ? lightingOf(*editor.level()) : nullptr;
    menu.clear();
    for (int light = 0; lighting != nullptr && light < std::ssize(lighting->lights()); ++light) {
        QAction* action = menu.addAction(lighting->lights()[light].name, &menu, [&view, light] {
            carryLight(view, light);
            QSettings().setValue(lightSetting, light);
        });
        group.addAction(action)->setCheckable(true);
        action->setChecked(light == view.options().light);
    }
    menu.menuAction()->setEnabled(!menu.isEmpty());
}

} // namespace

void addLightMenu(Workbench& workbench) {
    Editor& editor = workbench.editor();
    carryLight(editor.view(), QSettings().value(lightSetting, editor.view().options().light).toInt());
    QMenu* menu = workbench.menu(Menu::View).addMenu(Tr::tr("Light Carried &by the Viewer"));
    menu->setObjectName("lightMenu");
    workbench.limit(menu->menuAction(), workbench.gamesWith(&GameProfile::hasCarriedLights));
    auto* group = new QActionGroup(menu);
    QObject::connect(&workbench.menu(Menu::View), &QMenu::aboutToShow, menu,
                     [menu, group, &editor] { listLights(*menu, *group, editor); });
}

} // namespace stygian
