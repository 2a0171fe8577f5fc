#include "editor-core/games/Games.h"

#include "editor-core/games/ultima7/Opening.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/wolf3d/Opening.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QDir>

namespace stygian {
namespace {

Sample sampleOf(const QString& gameId) {
    for (const Sample& sample : samples()) {
        if (sample.gameId == gameId) {
            return sample;
        }
    }
    throw Error(Tr::tr("There is no sample of a game called “%1”.").arg(gameId));
}

} // namespace

Games games() {
    return {uw::game(), wolf::game(), u7::game()};
}

std::vector<Sample> samples() {
    std::vector<Sample> all;
    for (const Game& game : games()) {
        all.insert(all.end(), game.samples.begin(), game.samples.end());
    }
    return all;
}

bool sharesEngine(const QString& gameId, const QString& otherId) {
    return std::ranges::any_of(games(), [&](const Game& game) {
        return std::ranges::count(game.samples, gameId, &Sample::gameId) > 0 &&
               std::ranges::count(game.samples, otherId, &Sample::gameId) > 0;
    });
}

std::vector<Offer> offersAround(const QString& path) {
    return offersAround(games(), path);
}

QStringList installedGames() {
    QStringList folders;
    for (const Game& game : games()) {
        folders += game.installs ? game.installs() : QStringList();
    }
    return folders;
}

std::unique_ptr<Project> openProject(const QString& path, const OpenOptions& options) {
    return openProject(games(), path, options);
}

void writeSample(const QString& gameId, const QString& folder) {
    requireNewOrEmptyFolder(folder);
    sampleOf(gameId).write(Folder(folder));
}

QString installedSample(const QString& gameId) {
    const Sample sample = sampleOf(gameId);
    const QString folder = dataHome() + "/sample-" + sample.gameId;
    if (!QFileInfo::exists(folder)) {
        // Written aside first, so that half a sample is never taken for a whole one.
        const QString draft = folder + ".draft";
        sample.write(Folder(draft));
        if (!QDir().rename(draft, folder)) {
            throw FileError(folder, Tr::tr("the folder cannot be created"));
        }
    }
    return Folder(folder).pathOf(sample.openPath);
}

} // namespace stygian
