#include "editor-core/games/underworld/Opening.h"

#include "editor-core/games/underworld/Features.h"
#include "editor-core/games/underworld/features/install/Offers.h"
#include "editor-core/games/underworld/project/LevelFiles.h"
#include "editor-core/games/underworld/sample/SampleGame.h"
#include "editor-core/io/Error.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QDir>

namespace stygian::uw {
namespace {

std::optional<LevelStore> storeInFolder(const Folder& root, const OpenOptions& options) {
    const auto nameOnDisk = [&](const QString& name) { return QDir(root.path()).relativeFilePath(root.pathOf(name)); };
    if (options.saveSlot) {
        const QString name = QString("SAVE%1/LEV.ARK").arg(*options.saveSlot);
        if (!root.hasFile(name)) {
            throw FileError(root.path(), Tr::tr("it has no savegame in slot %1").arg(*options.saveSlot));
        }
        return LevelStore::archive(root, nameOnDisk(name));
    }
    for (const QString folder : {"DATA/", ""}) {
        if (root.hasFile(folder + "LEV.ARK")) {
            return LevelStore::archive(root, nameOnDisk(folder + "LEV.ARK"));
        }
        if (root.hasFile(folder + "LEVEL13.ST")) {
            return LevelStore::demo(root, nameOnDisk(folder + "LEVEL13.ST"));
        }
    }
    return std::nullopt;
}

std::optional<LevelStore> storeInFile(const Folder& root, const QFileInfo& file, const OpenOptions& options) {
    if (options.saveSlot) {
        throw FileError(file.filePath(), Tr::tr("a save slot can only be chosen in a game folder"));
    }
    const QString suffix = file.suffix().toUpper();
    if (suffix == "TXM" || suffix == "ANX") {
        return LevelStore::demo(root, QFileInfo(root.pathOf(file.completeBaseName() + ".ST")).fileName());
    }
    const Bytes bytes = readFile(file.filePath());
    if (suffix == "ST" || isDemoLevel(bytes)) {
        return LevelStore::demo(root, file.fileName());
    }
    if (suffix == "ARK" || bytes.empty() || LevelArchive::editionOf(bytes)) {
        return LevelStore::archive(root, file.fileName());
    }
    return std::nullopt;
}

/// The folder to open for one that may be a shop's, a disc or a zip file. Of two games it takes the first.
Folder folderWithLevels(const Folder& folder, const OpenOptions& options, QStringList& warnings) {
    const bool isOwn = !options.saveSlot && holdsLevels(folder);
    const std::vector<Install> installs = isOwn ? std::vector<Install>() : installsIn(folder);
    if (installs.empty()) {
        return folder;
    }
    if (installs.size() > 1 && installs[1].game) {
        warnings += FileError(folder.path(), Tr::tr("it holds two games. For the other one, open %1")
                                                 .arg(QDir::toNativeSeparators(installs[1].game->path())))
                        .message();
    }
    const auto slot = options.saveSlot ? installs.front().saveSlot(*options.saveSlot) : std::nullopt;
    return slot ? slot->parent() : installs.front().game.value_or(folder);
}

} // namespace

std::unique_ptr<UwProject> openUnderworld(const QString& path, const OpenOptions& options) {
    const QFileInfo info(path);
    const bool isFolder = Folder(path).exists();
    QStringList warnings;
    const Folder root = isFolder ? folderWithLevels(Folder(path), options, warnings) : Folder(info.path());
    std::optional<LevelStore> store = isFolder ? storeInFolder(root, options) : storeInFile(root, info, options);
    if (!store) {
        return nullptr;
    }
    const QString levelFile = root.pathOf(store->name());
    if (const auto fault = store->opened().archive().fault(); fault && !options.salvage) {
        throw FileError(levelFile, *fault);
    }
    auto project = std::make_unique<UwProject>(isFolder ? root.path() : levelFile, root, std::move(*store));
    project->addWarnings(warnings);
    addFeatures(*project);
    project->offer<Game>([] { return std::make_unique<Game>(game()); });
    if (project->levelEntries().empty()) {
        throw FileError(levelFile, Tr::tr("it holds no level"));
    }
    if (project->levels().empty()) {
        throw Error(project->levelEntries().front().failure);
    }
    return project;
}

Game game() {
    const auto sampleOf = [](Edition edition) {
        return Sample{gameIdOf(edition), gameNameOf(edition),
                      [edition](const Folder& folder) { writeSampleGame(edition, folder); }, "SAVE1"};
    };
    const auto offers = [](const QString& path) { return uw::offersAround(path); };
    return {openUnderworld, {sampleOf(Edition::Uw1), sampleOf(Edition::Uw2)}, offers, usualInstallFolders, namesLevels};
}

} // namespace stygian::uw
