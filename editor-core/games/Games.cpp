#include "editor-core/games/Games.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"
#include "editor-core/underworld/level/Opening.h"
#include "editor-core/underworld/sample/SampleGame.h"

#include <QDir>

namespace stygian {
namespace {

Sample underworldSample(uw::Edition edition) {
    return {uw::gameIdOf(edition), uw::gameNameOf(edition),
            [edition](const Folder& folder) { return uw::writeSampleGame(edition, folder); }};
}

} // namespace

std::vector<Game> games() {
    return {{uw::openUnderworld, {underworldSample(uw::Edition::Uw1), underworldSample(uw::Edition::Uw2)}}};
}

std::vector<Sample> samples() {
    std::vector<Sample> all;
    for (const Game& game : games()) {
        all.insert(all.end(), game.samples.begin(), game.samples.end());
    }
    return all;
}

std::unique_ptr<Project> openProject(const QString& path, const OpenOptions& options) {
    const QFileInfo info(path);
    if (!info.exists()) {
        throw FileError(path, Tr::tr("there is no such file or folder"));
    }
    for (const Game& game : games()) {
        if (auto project = game.open(path, options)) {
            return project;
        }
    }
    throw FileError(path, info.isDir()
                              ? Tr::tr("it holds no levels. Choose a game's folder, a save folder or a LEV.ARK")
                              : Tr::tr("it is not a level file of a game that Stygian knows"));
}

QString writeSample(const QString& gameId, const QString& folder) {
    const QFileInfo info(folder);
    if (info.exists() && !(info.isDir() && QDir(folder).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::System |
                                                                QDir::NoDotAndDotDot))) {
        throw FileError(folder, Tr::tr("the sample needs a new or empty folder"));
    }
    for (const Sample& sample : samples()) {
        if (sample.gameId == gameId) {
            return sample.write(Folder(folder));
        }
    }
    throw Error(Tr::tr("There is no sample of a game called “%1”.").arg(gameId));
}

} // namespace stygian
