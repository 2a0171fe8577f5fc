#include "editor-core/games/Catalogues.h"

#include "editor-core/games/ultima7/project/U7Project.h"
#include "editor-core/games/underworld/features/catalogue/UwAssets.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/games/wolf3d/project/WolfProject.h"

namespace stygian {

Catalogue* catalogueOf(Project& project) {
    if (auto* underworld = dynamic_cast<uw::UwProject*>(&project)) {
        return &underworld->part<uw::UwAssets>();
    }
    if (auto* wolfenstein = dynamic_cast<wolf::WolfProject*>(&project)) {
        return &wolfenstein->assets();
    }
    auto* ultima7 = dynamic_cast<u7::U7Project*>(&project);
    return ultima7 != nullptr ? &ultima7->assets() : nullptr;
}

} // namespace stygian
