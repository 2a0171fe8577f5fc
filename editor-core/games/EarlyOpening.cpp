#include "editor-core/games/EarlyOpening.h"

#include "editor-core/games/Games.h"
#include "editor-core/io/Files.h"

namespace stygian {
namespace {

/// A file or folder of that very game, such as its DATA, and not something that only lies in its folder.
bool isPartOf(const QString& path, const Offer& offer) {
    const Folder folder = Folder(path).exists() ? Folder(path) : Folder(path).parent();
    if (!isSameOrInside(path, offer.path)) {
        return false;
    }
    try {
        return isSameOrInside(offer.path, folder.path()) || openProject(folder.path(), {.salvage = true}) != nullptr;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

std::optional<QString> clearChoice(const std::vector<Offer>& offers, const QString& path, bool isExact) {
    // A save slot lies inside the game's folder, which is offered before it.
    if (const auto meant = std::ranges::find(offers, true, &Offer::isMeant); meant != offers.end()) {
        return meant->path;
    }
    for (const Offer& offer : offers) {
        // What merely lies near the path is never opened without a question.
        const bool isOnlyOne = offers.size() == 1;
        if ((isOnlyOne && isSameOrInside(offer.path, path)) || ((isOnlyOne || isExact) && isPartOf(path, offer))) {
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
        if (const Level* level = player ? project->level(player->level) : nullptr; level && !level->isLarge()) {
            level->things();
            level->look({});
        }
        return project;
    } catch (const Error&) {
        return nullptr;
    }
}

} // namespace stygian
