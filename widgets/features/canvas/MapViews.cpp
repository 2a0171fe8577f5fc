#include "widgets/features/canvas/MapViews.h"

#include "editor-core/assets/media/Pictures.h"
#include "editor-core/io/FileKinds.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"
#include "editor-core/map/Colouring.h"
#include "widgets/common/PlainText.h"
#include "widgets/features/canvas/Canvas.h"
#include "widgets/features/canvas/Minimap.h"

#include <QActionGroup>
#include <QFileDialog>
#include <QMainWindow>
#include <QMenu>

namespace stygian {
namespace {

void changeOptions(Editor& editor, const std::function<void(ViewOptions&)>& change) {
    ViewOptions options = editor.view().options();
    change(options);
    editor.view().setOptions(options);
}

void addModeActions(Workbench& workbench) {
    const std::tuple<MapMode, QString, QString> modes[]{
        {MapMode::Textures, "textures", Tr::tr("Map by &Texture")},
        {MapMode::Height, "height", Tr::tr("Map by &Height")},
        {MapMode::Flags, "flags", Tr::tr("Map by Light and &No-Magic")},
        {MapMode::Reach, "reach", Tr::tr("Map by What Can Be R&eached")}};
    auto* group = new QActionGroup(&workbench);
    for (const auto& [mode, id, text] : modes) {
        const ActionSpec spec{
            "view.mode." + id, text, {}, {QKeySequence(QString::number(raw(mode) + 1))}, KeyScope::MapPanes};
        QAction* action = workbench.addAction(Menu::View, spec, [&editor = workbench.editor(), mode = mode] {
            changeOptions(editor, [mode](ViewOptions& options) { options.mode = mode; });
        });
        group->addAction(action)->setCheckable(true);
        action->setChecked(mode == MapMode::Textures);
        workbench.limit(action,
                        having(mode == MapMode::Textures || mode == MapMode::Reach ? Trait::Rock : Trait::Heights));
    }
}

/// Another game may lack the mode that is on.
void leaveUnsuitedMode(Workbench& workbench) {
    for (const QAction* action : workbench.actions()) {
        if (action->objectName().startsWith("view.mode.") && action->isChecked() && !action->isVisible()) {
            workbench.action("view.mode.textures").setChecked(true);
            changeOptions(workbench.editor(), [](ViewOptions& options) { options.mode = MapMode::Textures; });
        }
    }
}

void addCategoryActions(Workbench& workbench) {
    constexpr std::array ids{"items", "critters", "doors", "fixtures", "scenery", "traps", "triggers"};
    QMenu& menu = *workbench.menu(Menu::View).addMenu(Tr::tr("&Show"));
    for (const Category category : allCategories) {
        QAction* action =
            workbench.addAction(menu, {QString("view.show.") + ids.at(raw(category)), categoryName(category)},
                                [&editor = workbench.editor(), category] {
                                    changeOptions(editor, [category](ViewOptions& options) {
                                        if (options.hidden.erase(category) == 0) {
                                            options.hidden.insert(category);
                                        }
                                    });
                                });
        action->setCheckable(true);
        action->setChecked(true);
        if (category == Category::Trap || category == Category::Fixture) {
            workbench.limit(action, category == Category::Trap ? levelsHave<Links> : having(Trait::Rock));
        }
    }
}

/// The selected area, or else the working area, as the map shows it now.
void exportPicture(Workbench& workbench) {
    constexpr int tileSize = 32;
    Editor& editor = workbench.editor();
    editor.settle();
    Level& level = *editor.level();
    QFileDialog dialog(&workbench.window(), Tr::tr("Export the map as a picture"),
                       QDir::home().filePath(QString("level%1.png").arg(raw(level.id()))),
                       Tr::tr("PNG pictures (*.png)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("png");
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString path = dialog.selectedFiles().constFirst();
    const Area area = editor.selection().cells.count() > 1 ? editor.selection().cells.bounds() : editor.workingArea();
    const ViewOptions& options = editor.view().options();
    if (attempt(&workbench.window(), Tr::tr("The picture could not be exported."), [&] {
            const Bytes png = writePng(renderMap(level, area, usualTileSize(level, area, tileSize), options,
                                                 Colouring::of(*editor.project(), level, options.mode).tint));
            requireSameKind(path, FileKind::Picture, png);
            writeFileAtomically(path, png);
        })) {
        editor.inform(Tr::tr("Exported %1.").arg(QFileInfo(path).fileName()));
    }
}

} // namespace

void installMapViews(Workbench& workbench) {
    addModeActions(workbench);
    QObject::connect(&workbench.editor(), &Editor::projectChanged, &workbench,
                     [&workbench] { leaveUnsuitedMode(workbench); });
    addCategoryActions(workbench);
    workbench.menu(Menu::View).addSeparator();
    workbench.menu(Menu::Level).addSeparator();
    workbench.addAction(Menu::Level, {"level.exportPicture", Tr::tr("Export as Pict&ure…")},
                        [&workbench] { exportPicture(workbench); });
    workbench.addDock("minimap", Tr::tr("Minimap"), new Minimap(workbench.editor(), workbench.service<Canvas>()),
                      DockPlace::TopLeft);
}

} // namespace stygian
