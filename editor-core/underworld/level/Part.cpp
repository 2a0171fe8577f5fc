#include "editor-core/underworld/level/Part.h"

#include "editor-core/underworld/level/UwProject.h"
#include "editor-core/underworld/text/GameText.h"
#include "editor-core/underworld/textures/MappingSheets.h"

namespace stygian::uw {

std::vector<Part*> allParts(UwProject& project) {
    return {
        &project.part<MappingSheets>(),
        &project.part<GameText>(),
    };
}

} // namespace stygian::uw
