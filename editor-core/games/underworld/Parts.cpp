#include "editor-core/games/underworld/features/catalogue/UwAssets.h"
#include "editor-core/games/underworld/features/conversations/Conversations.h"
#include "editor-core/games/underworld/features/savegame/schedules/ScheduleSheets.h"
#include "editor-core/games/underworld/features/savegame/sheets/Savegame.h"
#include "editor-core/games/underworld/features/tables/GameTables.h"
#include "editor-core/games/underworld/features/text/TextChecks.h"
#include "editor-core/games/underworld/features/textures/MappingSheets.h"
#include "editor-core/games/underworld/project/GameText.h"
#include "editor-core/games/underworld/project/Part.h"
#include "editor-core/games/underworld/project/UwProject.h"

namespace stygian::uw {

std::vector<Part*> allParts(UwProject& project) {
    return {
        &project.part<MappingSheets>(),      &project.part<GameText>(),   &project.part<Savegame>(),
        &project.part<ScheduleSheets>(),     &project.part<TextChecks>(), &project.part<GameTables>(),
        &project.part<cnv::Conversations>(), &project.part<UwAssets>(),
    };
}

} // namespace stygian::uw
