#include "editor-core/games/EarlyOpening.h"

#include "editor-core/games/Games.h"
#include "editor-core/io/Files.h"

namespace stygian {

std::optional<QString> clearChoice(const std::vector<Offer>& offers, const QString& path, bool isExact) {
    // A save slot lies inside the game's folder, which is offered before it.
    if (const auto meant = std::ranges::find(offers, true, &Offer::isMeant); meant != offers.end()) {
        return meant->path;
    }
    for (const Offer& offer : offers) {
        if (offers.size() == 1 || (isExact && isSameOrInside(path, offer.path))) {
            return offer.path;
        }
    }
    return offers.empty() ? std::optional(path) : std::nullopt;
}

std::unique_ptr<Project> openEarly(const QString& path) {
    try {
        const std::optional<QString> chosen = clearChoice(offersAround(path), path, true);
        std::unique_ptr<Project> project = chosen ? openProject(*chosen, {.salvage = true}) : nullptr;
        const auto player = project ? project->player() : std::nullopt;
        if (const Level* level = player ? project->level(player->level) : nullptr; level && !level->isVast()) {
            level->things();
            level->look({});
        }
        return project;
    } catch (const Error&) {
        return nullptr;
    }
}

} // namespace stygian
