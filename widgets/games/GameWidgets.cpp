#include "widgets/games/GameWidgets.h"

#include "widgets/games/ultima7/Ultima7Feature.h"
#include "widgets/games/underworld/UnderworldFeature.h"
#include "widgets/games/wolf3d/WolfFeature.h"

namespace stygian {

void installGames(Workbench& workbench, InstallStage stage) {
    for (const auto install : {installUnderworld, installWolfenstein, installUltima7}) {
        install(workbench, stage);
    }
}

} // namespace stygian
