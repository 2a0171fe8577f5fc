#include "editor-core/document/Game.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/JointWrite.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian {
namespace {

bool isNamedBy(const Game& game, const QString& path) {
    return game.holdsLevels && game.holdsLevels(path);
}

/// What is named wins over what lies near it.
Games inOrderOfAsking(Games games, const QString& path) {
    std::stable_partition(games.begin(), games.end(),
                          [&](const Game& game) { return !game.holdsLevels || game.holdsLevels(path); });
    return games;
}

} // namespace

std::vector<Offer> offersAround(const Games& games, const QString& path) {
    for (const Game& game : inOrderOfAsking(games, path)) {
        if (std::vector<Offer> offers = game.offers(path); !offers.empty() || isNamedBy(game, path)) {
            return offers;
        }
    }
    return {};
}

std::unique_ptr<Project> openProject(const Games& games, const QString& path, const OpenOptions& options) {
    finishInterruptedWrites();
    const QFileInfo info(path);
    const bool isFolder = Folder(path).exists();
    if (!isFolder && !info.exists() && !Folder(info.path()).hasFile(info.fileName())) {
        throw FileError(path, Tr::tr("there is no such file or folder"));
    }
    for (const Game& game : options.saveSlot ? games : inOrderOfAsking(games, path)) {
        if (auto project = game.open(path, options)) {
            return project;
        }
    }
    throw FileError(path, isFolder ? Tr::tr("it holds no levels. Choose a game's folder, a save folder or a level file")
                                   : Tr::tr("it is not a level file of a game that Stygian knows"));
}

} // namespace stygian
