#include "editor-core/games/Playing.h"

#include "editor-core/games/ultima7/features/install/PlayCopy.h"
#include "editor-core/games/underworld/features/install/PlayCopy.h"
#include "editor-core/games/wolf3d/features/install/PlayCopy.h"
#include "editor-core/games/wolf3d/project/WolfProject.h"

namespace stygian {

Runner runnerOf(const Project& project) {
    return project.gameId() == u7::gameId ? Runner::Exult : Runner::DosBox;
}

Playable playableOf(Project& project) {
    if (auto* maps = dynamic_cast<wolf::WolfProject*>(&project)) {
        wolf::requirePlayable(maps->set());
        return {Runner::DosBox, project.root(), [maps](const Folder& destination, const PlayRequest& request) {
                    return wolf::makePlayCopy(*maps, destination, request);
                }};
    }
    if (auto* world = dynamic_cast<u7::U7Project*>(&project)) {
        u7::requirePlayable(*world);
        return {Runner::Exult, project.root(), [world](const Folder& destination, const PlayRequest&) {
                    return u7::makePlayCopy(*world, destination);
                }};
    }
    auto& dungeon = dynamic_cast<uw::UwProject&>(project);
    return {Runner::DosBox, uw::playableInstall(dungeon).home,
            [&dungeon](const Folder& destination, const PlayRequest& request) {
                return uw::makePlayCopy(dungeon, destination,
                                        request.from ? std::optional(PlayerPlace{request.level, *request.from})
                                                     : std::nullopt);
            }};
}

} // namespace stygian
