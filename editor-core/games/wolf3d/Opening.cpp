#include "editor-core/games/wolf3d/Opening.h"

#include "editor-core/games/wolf3d/Features.h"
#include "editor-core/games/wolf3d/model/Regions.h"
#include "editor-core/games/wolf3d/project/WolfProject.h"
#include "editor-core/games/wolf3d/sample/SampleGame.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian::wolf {
namespace {

/// Of a folder, all of them. Of a file, its own.
std::vector<GameSet> setsAt(const QString& path) {
    if (const Folder folder(path); folder.exists()) {
        std::vector<GameSet> sets = setsIn(folder);
        // Steam keeps the game one folder down.
        return sets.empty() && folder.folder("base").exists() ? setsIn(folder.folder("base")) : sets;
    }
    const QFileInfo file(path);
    const GameSet set{Folder(file.path()), file.suffix().toUpper()};
    const bool isMapFile = QStringList{"GAMEMAPS", "MAPTEMP"}.contains(file.completeBaseName().toUpper());
    return isMapFile || set.has("MAPHEAD") ? std::vector{set} : std::vector<GameSet>();
}

QString mapsStemOf(const GameSet& set, const QString& path) {
    const bool isAskedFor = QFileInfo(path).completeBaseName().toUpper() == "MAPTEMP";
    return set.has("MAPTEMP") && (isAskedFor || !set.has("GAMEMAPS")) ? "MAPTEMP" : "GAMEMAPS";
}

GameSet chosenAmong(const std::vector<GameSet>& sets, const QString& path, const QString& wanted) {
    const QString extension = wanted.trimmed().section('.', -1).toUpper();
    QStringList extensions;
    for (const GameSet& set : sets) {
        if (set.extension == extension || (extension.isEmpty() && sets.size() == 1)) {
            return set;
        }
        extensions += set.extension;
    }
    throw FileError(path, extension.isEmpty()
                              ? Tr::tr("it holds several sets of maps: %1. Choose one with --set, or name its GAMEMAPS")
                                    .arg(extensions.join(", "))
                              : Tr::tr("it holds no set %1, only %2").arg(extension, extensions.join(", ")));
}

} // namespace

std::unique_ptr<Project> openWolfenstein(const QString& path, const OpenOptions& options) {
    const std::vector<GameSet> sets = setsAt(path);
    if (sets.empty()) {
        return nullptr;
    }
    if (options.saveSlot) {
        throw FileError(path, Tr::tr("the savegames of this game cannot be edited"));
    }
    const GameSet set = chosenAmong(sets, path, options.set);
    auto project = std::make_unique<WolfProject>(set, mapsStemOf(set, path));
    if (project->levels().empty()) {
        const std::vector<LevelEntry> entries = project->levelEntries();
        if (entries.empty()) {
            throw FileError(set.pathOf("MAPHEAD"), Tr::tr("it lists no map"));
        }
        throw Error(entries.front().failure);
    }
    addFeatures(*project);
    project->offer<Game>([] { return std::make_unique<Game>(game()); });
    return project;
}

std::vector<Offer> offersAround(const QString& path) {
    std::vector<Offer> offers;
    for (const GameSet& set : setsAt(path)) {
        const QString maps = set.pathOf(mapsStemOf(set, path));
        offers.push_back({maps, set.title(), QFileInfo(maps).fileName(),
                          Tr::tr("Edits show in new games, and on floors not yet entered."), !Folder(path).exists()});
    }
    return offers;
}

Game game() {
    return {openWolfenstein, {{gameId, Tr::tr("Wolfenstein 3D"), writeSampleGame}}, offersAround};
}

} // namespace stygian::wolf
