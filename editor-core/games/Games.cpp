#include "editor-core/games/Games.h"

#include "editor-core/games/ultima7/Opening.h"
#include "editor-core/games/ultima7/sample/SampleGame.h"
#include "editor-core/games/underworld/Opening.h"
#include "editor-core/games/underworld/features/install/Offers.h"
#include "editor-core/games/underworld/sample/SampleGame.h"
#include "editor-core/games/wolf3d/Opening.h"
#include "editor-core/games/wolf3d/sample/SampleGame.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/JointWrite.h"
#include "editor-core/io/Tr.h"

#include <QDir>

namespace stygian {
namespace {

Sample underworldSample(uw::Edition edition) {
    return {uw::gameIdOf(edition), uw::gameNameOf(edition),
            [edition](const Folder& folder) { uw::writeSampleGame(edition, folder); }, "SAVE1"};
}

Sample sampleOf(const QString& gameId) {
    for (const Sample& sample : samples()) {
        if (sample.gameId == gameId) {
            return sample;
        }
    }
    throw Error(Tr::tr("There is no sample of a game called “%1”.").arg(gameId));
}

/// Underworld looks far below and around a path, so it comes last unless the path itself holds its levels.
std::vector<Game> gamesToAskAbout(const QString& path) {
    std::vector<Game> all = games();
    if (!uw::namesLevels(path)) {
        std::rotate(all.begin(), all.begin() + 1, all.end());
    }
    return all;
}

} // namespace

std::vector<Game> games() {
    return {{uw::openUnderworld,
             {underworldSample(uw::Edition::Uw1), underworldSample(uw::Edition::Uw2)},
             uw::offersAround,
             uw::usualInstallFolders},
            {wolf::openWolfenstein,
             {{"wolf3d", Tr::tr("Wolfenstein 3D"), wolf::writeSampleGame}},
             wolf::offersAround,
             {},
             true},
            {u7::openUltima7, {{"ultima7", Tr::tr("Ultima VII"), u7::writeSampleGame}}, u7::offersAround, {}, true}};
}

std::vector<Sample> samples() {
    std::vector<Sample> all;
    for (const Game& game : games()) {
        all.insert(all.end(), game.samples.begin(), game.samples.end());
    }
    return all;
}

bool countsRowsFromNorth(const QString& gameId) {
    return std::ranges::any_of(games(), [&](const Game& game) {
        return game.countsRowsFromNorth && std::ranges::count(game.samples, gameId, &Sample::gameId) > 0;
    });
}

std::vector<Offer> offersAround(const QString& path) {
    if (uw::namesLevels(path)) {
        return uw::offersAround(path);
    }
    std::vector<Offer> offers;
    for (const Game& game : gamesToAskAbout(path)) {
        if (offers.empty()) {
            offers = game.offers(path);
        }
    }
    return offers;
}

QStringList installedGames() {
    QStringList folders;
    for (const Game& game : games()) {
        folders += game.installs ? game.installs() : QStringList();
    }
    return folders;
}

std::unique_ptr<Project> openProject(const QString& path, const OpenOptions& options) {
    finishInterruptedWrites();
    const QFileInfo info(path);
    const bool isFolder = Folder(path).exists();
    if (!isFolder && !info.exists() && !Folder(info.path()).hasFile(info.fileName())) {
        throw FileError(path, Tr::tr("there is no such file or folder"));
    }
    for (const Game& game : options.saveSlot ? games() : gamesToAskAbout(path)) {
        if (auto project = game.open(path, options)) {
            return project;
        }
    }
    throw FileError(path, isFolder ? Tr::tr("it holds no levels. Choose a game's folder, a save folder or a level file")
                                   : Tr::tr("it is not a level file of a game that Stygian knows"));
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
