#include "widgets/games/underworld/UnderworldFeature.h"

#include "widgets/features/files/FileCommands.h"
#include "widgets/games/underworld/conversations/ConversationsFeature.h"
#include "widgets/games/underworld/dryrun/DryRunPanel.h"
#include "widgets/games/underworld/files/FilesFeature.h"
#include "widgets/games/underworld/graph/GraphPanel.h"
#include "widgets/games/underworld/levels/LevelCommands.h"
#include "widgets/games/underworld/levels/NewDungeonDialog.h"
#include "widgets/games/underworld/savegame/SavegameFeature.h"
#include "widgets/games/underworld/tables/TablesFeature.h"
#include "widgets/games/underworld/text/TextFeature.h"
#include "widgets/games/underworld/textures/TexturePalette.h"
#include "widgets/games/underworld/traps/TrapsFeature.h"

namespace stygian {

void installUnderworld(Workbench& workbench, InstallStage stage) {
    const UwWorkbench game(workbench);
    switch (stage) {
    case InstallStage::Files:
        game.setProfile({.layoutSetting = "window/layout",
                         .manualPage = "tutorial.md",
                         .hasOwnExport = true,
                         .hasSavegames = true,
                         .isAnimated = true,
                         .hasCarriedLights = true});
        workbench.service<FileCommands>().setDungeonCreator(createDungeon);
        installUnderworldFiles(game);
        break;
    case InstallStage::Levels:
        installLevelCommands(game);
        break;
    case InstallStage::Objects:
        installTraps(game);
        break;
    case InstallStage::Panels:
        installGraph(game);
        installDryRun(game);
        installTextures(game);
        installSavegame(game);
        installText(game);
        installConversations(game);
        installTables(game);
        break;
    case InstallStage::Last:
        break;
    }
}

} // namespace stygian
