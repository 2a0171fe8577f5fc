#include "editor-core/games/underworld/Opening.h"

#include "editor-core/io/Error.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QDir>

namespace stygian::uw {
namespace {

bool isDemoLevel(ByteView bytes) {
    return bytes.size() == layout::animationList && readBits(bytes, layout::marker) == layout::markerValue;
}

bool holdsLevels(const Folder& folder) {
    return std::ranges::any_of(QStringList{"LEV.ARK", "LEVEL13.ST", "DATA/LEV.ARK", "DATA/LEVEL13.ST"},
                               [&](const QString& name) { return folder.hasFile(name); });
}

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

bool namesLevels(const QString& path) {
    if (const Folder folder(path); folder.exists()) {
        return holdsLevels(folder);
    }
    const QFileInfo file(path);
    if (QStringList{"ARK", "ST", "TXM", "ANX"}.contains(file.suffix().toUpper())) {
        return !QStringList{"CNV", "SCD", "BYT"}.contains(file.completeBaseName().toUpper());
    }
    // A copy under another name, such as LEV.BAK. Two bytes tell an archive, and other files can begin with those.
    try {
        const Bytes bytes = readFile(path);
        return isDemoLevel(bytes) ||
               (LevelArchive::editionOf(bytes) &&
                !LevelStore::archive(Folder(file.path()), file.fileName()).opened().archive().fault());
    } catch (const Error&) {
        return false;
    }
}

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
    if (project->levelEntries().empty()) {
        throw FileError(levelFile, Tr::tr("it holds no level"));
    }
    if (project->levels().empty()) {
        throw Error(project->levelEntries().front().failure);
    }
    return project;
}

} // namespace stygian::uw
