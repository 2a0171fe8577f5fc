#include "widgets/shell/MainWindow.h"

#include "editor-core/underworld/level/UwProject.h"
#include "widgets/assets/AssetBrowser.h"
#include "widgets/camera/CameraFeature.h"
#include "widgets/canvas/CanvasFeature.h"
#include "widgets/canvas/MapViews.h"
#include "widgets/compare/ComparePanel.h"
#include "widgets/compare/ModsFeature.h"
#include "widgets/console/ScriptConsole.h"
#include "widgets/conversations/ConversationsFeature.h"
#include "widgets/dryrun/DryRunPanel.h"
#include "widgets/files/FileCommands.h"
#include "widgets/graph/GraphPanel.h"
#include "widgets/inspector/Inspector.h"
#include "widgets/levels/LevelsFeature.h"
#include "widgets/objects/ObjectsFeature.h"
#include "widgets/play/PlayFeature.h"
#include "widgets/preferences/Preferences.h"
#include "widgets/problems/ProblemsFeature.h"
#include "widgets/regions/RegionsFeature.h"
#include "widgets/safety/SafetyFeature.h"
#include "widgets/savegame/SavegameFeature.h"
#include "widgets/shell/ShellFeatures.h"
#include "widgets/tables/TablesFeature.h"
#include "widgets/text/TextFeature.h"
#include "widgets/textures/TexturePalette.h"
#include "widgets/tiers/TiersFeature.h"
#include "widgets/tiles/TilePalette.h"
#include "widgets/tools/ToolsFeature.h"
#include "widgets/traps/TrapsFeature.h"
#include "widgets/ultima7/Ultima7Feature.h"
#include "widgets/underworld/UnderworldFeature.h"
#include "widgets/wolf3d/WolfFeature.h"

#include <QCloseEvent>

namespace stygian {

MainWindow::MainWindow(Editor& editor) : m_workbench(*this, editor) {
    // The order is that of the menus, the toolbar and the tabs.
    installMapPanes(m_workbench);
    m_files = new FileCommands(m_workbench);
    const auto forUnderworld = [this](void (*install)(Workbench&)) {
        m_workbench.addOnlyFor(isProjectOf<uw::UwProject>, [&] { install(m_workbench); });
    };
    forUnderworld(installUnderworld);
    installBackups(m_workbench, *m_files);
    installRecovery(m_workbench, *m_files);
    installDiskWatch(m_workbench, *m_files);
    installCompare(m_workbench);
    installMods(m_workbench);
    m_files->addClosingActions();
    installUndo(m_workbench);
    installRegions(m_workbench);
    installTools(m_workbench);
    installViewActions(m_workbench);
    installCamera(m_workbench);
    installLevels(m_workbench);
    installWolfenstein(m_workbench);
    installMapViews(m_workbench);
    installInspector(m_workbench);
    installObjects(m_workbench);
    forUnderworld(installTraps);
    installProblems(m_workbench);
    forUnderworld(installGraph);
    forUnderworld(installDryRun);
    forUnderworld(installTextures);
    installTilePalette(m_workbench);
    installStamps(m_workbench);
    installSavegame(m_workbench);
    installText(m_workbench);
    installConversations(m_workbench);
    installTables(m_workbench);
    installAssets(m_workbench);
    installPlay(m_workbench);
    installTiers(m_workbench);
    installUltima7(m_workbench);
    installConsole(m_workbench);
    installHistoryPanel(m_workbench);
    installStatus(m_workbench);
    installAppearance(m_workbench);
    installPanelFocus(m_workbench);
    installPreferences(m_workbench);
    installHelp(m_workbench);
    bindEveryAction(m_workbench);
    m_workbench.restoreLayout();
}

MainWindow::~MainWindow() {
    // Let the panels drop what they hold of the project while they are all still there.
    editor().setProject(nullptr);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (m_workbench.mayClose()) {
        m_workbench.saveLayout();
    } else {
        event->ignore();
    }
}

} // namespace stygian
