#include "editor-core/underworld/level/Part.h"

#include "editor-core/underworld/assets/UwAssets.h"
#include "editor-core/underworld/conversations/project/Conversations.h"
#include "editor-core/underworld/level/UwProject.h"
#include "editor-core/underworld/savegame/schedules/ScheduleSheets.h"
#include "editor-core/underworld/savegame/sheets/Savegame.h"
#include "editor-core/underworld/tables/GameTables.h"
#include "editor-core/underworld/text/GameText.h"
#include "editor-core/underworld/text/TextChecks.h"
#include "editor-core/underworld/textures/MappingSheets.h"

namespace stygian::uw {

std::vector<Part*> allParts(UwProject& project) {
    return {
        &project.part<MappingSheets>(),      &project.part<GameText>(),   &project.part<Savegame>(),
        &project.part<ScheduleSheets>(),     &project.part<TextChecks>(), &project.part<GameTables>(),
        &project.part<cnv::Conversations>(), &project.part<UwAssets>(),
    };
}

} // namespace stygian::uw
