#include "editor-core/games/ultima7/Opening.h"

#include "editor-core/games/ultima7/Features.h"
#include "editor-core/games/ultima7/project/U7Project.h"
#include "editor-core/games/ultima7/sample/SampleGame.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/TextFile.h"
#include "editor-core/io/Tr.h"

#include <QDir>
#include <QRegularExpression>

namespace stygian::u7 {
namespace {

bool holdsGameFiles(const Folder& folder) {
    return folder.hasFile("u7map") || folder.hasFile("shapes.vga");
}

std::optional<Install> gameIn(const Folder& root) {
    const Folder files = root.folder("static");
    return holdsGameFiles(files) ? std::optional(Install{root, {files, root.folder("patch")}}) : std::nullopt;
}

/// Nothing for a file that describes no mod.
std::optional<Install> modAt(const QString& path) {
    static const QRegularExpression patchSetting("<patch>([^<]*)</patch>");
    const QFileInfo file(path);
    const QString text = readTextFile(path);
    if (!text.contains("<mod_info>")) {
        return std::nullopt;
    }
    const Folder mods(file.path());
    std::optional<Install> install = gameIn(mods.parent());
    if (!install) {
        throw FileError(path, Tr::tr("a mod needs its game. Put it into a folder “mods” beside the game's STATIC"));
    }
    const QRegularExpressionMatch setting = patchSetting.match(text);
    QString patch = setting.hasMatch() ? setting.captured(1).trimmed() : "__MOD_PATH__/patch";
    patch.replace('\\', '/').replace("__MOD_PATH__", "__MODS__/" + file.completeBaseName());
    const QString name = QDir::cleanPath(patch.mid(patch.indexOf('/') + 1));
    if (!patch.startsWith("__MODS__/") || name.startsWith('.') || name.startsWith('/')) {
        throw FileError(
            path, Tr::tr("its patch folder must lie among the mods, not at “%1”").arg(setting.captured(1).trimmed()));
    }
    install->folders.patch = mods.folder(name);
    install->modFile = mods.pathOf(file.fileName());
    return install;
}

QStringList modFilesOf(const Folder& root) {
    const Folder mods = root.folder("mods");
    QStringList paths;
    for (const QString& name : mods.fileNames()) {
        if (name.endsWith(".cfg", Qt::CaseInsensitive)) {
            paths += mods.pathOf(name);
        }
    }
    return paths;
}

/// For a mod's own folder, or its patch folder.
std::optional<Install> modAround(const Folder& folder) {
    for (const Folder& own : {folder, folder.parent()}) {
        if (const QString name = own.name() + ".cfg"; own.parent().hasFile(name) && gameIn(own.parent().parent())) {
            return modAt(own.parent().pathOf(name));
        }
    }
    return std::nullopt;
}

std::optional<Install> installAt(const QString& path) {
    const bool isFolder = Folder(path).exists();
    const QFileInfo info(path);
    if (!isFolder && info.suffix().toLower() == "cfg") {
        return modAt(path);
    }
    const Folder folder(isFolder ? path : info.path());
    if (isFolder) {
        if (auto game = gameIn(folder)) {
            return game;
        }
    }
    const bool isPart = QStringList{"static", "patch", "gamedat"}.contains(folder.name().toLower());
    if (auto game = isPart ? gameIn(folder.parent()) : std::nullopt) {
        return game;
    }
    if (auto mod = modAround(folder)) {
        return mod;
    }
    return holdsGameFiles(folder) ? std::optional(Install{folder, {folder, folder.folder("patch")}}) : std::nullopt;
}

} // namespace

std::unique_ptr<Project> openUltima7(const QString& path, const OpenOptions& options) {
    const std::optional<Install> install = installAt(path);
    if (install && options.saveSlot) {
        throw FileError(path, Tr::tr("the savegames of this game cannot be edited"));
    }
    if (!install) {
        return nullptr;
    }
    auto project = std::make_unique<U7Project>(*install);
    addFeatures(*project, install->folders);
    project->offer<Game>([] { return std::make_unique<Game>(game()); });
    return project;
}

std::vector<Offer> offersAround(const QString& path) {
    const std::optional<Install> install = installAt(path);
    if (!install) {
        return {};
    }
    std::vector<Offer> offers{{install->root.path(), Tr::tr("The game itself"), install->root.name(),
                               Tr::tr("Edits go into its patch folder, which Exult reads first.")}};
    for (const QString& mod : modFilesOf(install->root)) {
        offers.push_back({mod, Tr::tr("The mod “%1”").arg(QFileInfo(mod).completeBaseName()), install->root.name(),
                          Tr::tr("Edits go into the mod's own folder."), mod == install->modFile});
    }
    return offers;
}

Game game() {
    return {openUltima7, {{gameId, Tr::tr("Ultima VII"), writeSampleGame}}, offersAround};
}

} // namespace stygian::u7
