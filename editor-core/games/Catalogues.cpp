#include "editor-core/games/Catalogues.h"

#include "editor-core/underworld/assets/UwAssets.h"
#include "editor-core/underworld/level/UwProject.h"

namespace stygian {

Catalogue* catalogueOf(Project& project) {
    if (auto* underworld = dynamic_cast<uw::UwProject*>(&project)) {
        return &underworld->part<uw::UwAssets>();
    }
    return nullptr;
}

} // namespace stygian
