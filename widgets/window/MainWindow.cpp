#include "widgets/window/MainWindow.h"

#include "widgets/features/assets/AssetBrowser.h"
#include "widgets/features/camera/CameraFeature.h"
#include "widgets/features/canvas/CanvasFeature.h"
#include "widgets/features/canvas/MapViews.h"
#include "widgets/features/compare/ComparePanel.h"
#include "widgets/features/compare/ModsFeature.h"
#include "widgets/features/console/ScriptConsole.h"
#include "widgets/features/files/FileCommands.h"
#include "widgets/features/inspector/Inspector.h"
#include "widgets/features/levels/LevelsFeature.h"
#include "widgets/features/objects/ObjectsFeature.h"
#include "widgets/features/play/PlayFeature.h"
#include "widgets/features/preferences/Preferences.h"
#include "widgets/features/problems/ProblemsFeature.h"
#include "widgets/features/regions/RegionsFeature.h"
#include "widgets/features/safety/SafetyFeature.h"
#include "widgets/features/shell/ShellFeatures.h"
#include "widgets/features/tiers/TiersFeature.h"
#include "widgets/features/tiles/TilePalette.h"
#include "widgets/features/tools/ToolsFeature.h"
#include "widgets/games/GameWidgets.h"

#include <QCloseEvent>

namespace stygian {

MainWindow::MainWindow(Editor& editor) : m_workbench(*this, editor) {
    // The order is that of the menus, the toolbar and the tabs.
    installMapPanes(m_workbench);
    m_files = m_workbench.provide(new FileCommands(m_workbench));
    installGames(m_workbench, InstallStage::Files);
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
    installGames(m_workbench, InstallStage::Levels);
    installMapViews(m_workbench);
    installInspector(m_workbench);
    installObjects(m_workbench);
    installGames(m_workbench, InstallStage::Objects);
    installProblems(m_workbench);
    installGames(m_workbench, InstallStage::Panels);
    installTilePalette(m_workbench);
    installStamps(m_workbench);
    installAssets(m_workbench);
    installPlay(m_workbench);
    installTiers(m_workbench);
    installGames(m_workbench, InstallStage::Last);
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
