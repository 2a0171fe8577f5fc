#include "editor-core/games/underworld/formats/Install.h"

#include "editor-core/games/underworld/formats/LevelArchive.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Images.h"
#include "editor-core/io/Tr.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

namespace stygian::uw {
namespace {

/// Each is looked for from the start of the image, and a disc has two.
constexpr std::size_t mostInstallsInImage = 16;

QString slotFolderName(int number) {
    return QString("SAVE%1").arg(number);
}

/// By the first bytes of a level file. One that cannot be read is left for opening it to report.
std::optional<Edition> editionOfLevels(const Folder& folder, const QString& name) {
    try {
        return folder.hasFile(name) ? LevelArchive::editionOf(folder.read(name)) : std::nullopt;
    } catch (const FileError&) {
        return std::nullopt;
    }
}

/// A folder called DATA proves nothing: GOG has one with only a configuration file.
std::optional<Install> dosInstallAt(const Folder& folder) {
    if (folder.hasFile("DATA/LEV.ARK") || folder.hasFile("DATA/LEVEL13.ST")) {
        const Edition byArt = folder.hasFile("DATA/T64.TR") ? Edition::Uw2 : Edition::Uw1;
        return Install{editionOfLevels(folder, "DATA/LEV.ARK").value_or(byArt), folder, folder, {folder}};
    }
    return std::nullopt;
}

std::optional<Install> savegamesAt(const Folder& folder) {
    for (int number = 1; number <= saveSlotCount; ++number) {
        if (const auto edition = editionOfLevels(folder, slotFolderName(number) + "/LEV.ARK")) {
            return Install{*edition, folder, std::nullopt, {folder}};
        }
    }
    return std::nullopt;
}

/// GOG's newer installers lay cloud_saves over the game's folder. The tree with the newer SAVE0 is the one in use.
std::vector<Folder> shopSaveRoots(const Folder& home, const QString& name) {
    const Folder cloud = home.folder("cloud_saves/" + name);
    const Folder plain = home.folder(name);
    const QFileInfo cloudScratch(cloud.pathOf("SAVE0"));
    const QFileInfo plainScratch(plain.pathOf("SAVE0"));
    const bool cloudIsIdle =
        cloudScratch.exists() && plainScratch.exists() && plainScratch.lastModified() > cloudScratch.lastModified();
    return cloudIsIdle ? std::vector{plain, cloud} : std::vector{cloud, plain};
}

std::vector<Install> shopInstallsAt(const Folder& home) {
    std::vector<Install> installs;
    for (const char* name : {"game.gog", "game.bin"}) {
        if (!installs.empty() || !isImage(home.pathOf(name))) {
            continue;
        }
        // The disc always has both games. The folder for savegames says which one was bought.
        for (const Install& onDisc : installsIn(home.folder(name))) {
            const std::vector<Folder> roots =
                shopSaveRoots(home, onDisc.edition == Edition::Uw1 ? "UNDEROM1" : "UNDEROM2");
            installs.push_back({onDisc.edition, home, onDisc.game, roots});
        }
        const auto isBought = [](const Install& install) {
            return std::ranges::any_of(install.saveRoots, &Folder::exists);
        };
        if (std::ranges::any_of(installs, isBought)) {
            std::erase_if(installs, std::not_fn(isBought));
        }
    }
    return installs;
}

std::vector<Install> installsAt(const Folder& folder) {
    if (const auto install = dosInstallAt(folder)) {
        return {*install};
    }
    return shopInstallsAt(folder);
}

/// In an image any folder can be a wrapper. It may have thousands, so only those with a level file are looked into.
std::vector<Install> installsInImage(const Folder& top, const PathInImage& inImage, int depth) {
    QStringList homes;
    for (const QString& name : filesBelowInImage(inImage)) {
        if ((name.endsWith("/DATA/LEV.ARK", Qt::CaseInsensitive) ||
             name.endsWith("/DATA/LEVEL13.ST", Qt::CaseInsensitive)) &&
            name.count('/') <= depth + 1) {
            homes += name.section('/', 0, -3) + '/';
        }
    }
    homes.sort();
    std::vector<Install> installs;
    QString outer;
    for (const QString& home : std::as_const(homes)) {
        if (!outer.isEmpty() && home.startsWith(outer)) {
            continue;
        }
        if (installs.size() == mostInstallsInImage) {
            throw FileError(inImage.image,
                            Tr::tr("it holds more than %1 games, which is the limit").arg(mostInstallsInImage));
        }
        outer = home;
        std::ranges::copy(installsAt(top.folder(home)), std::back_inserter(installs));
    }
    return installs;
}

/// Looks through the wrappers that discs, zip files and installers put around a game.
std::vector<Install> installsBelow(const Folder& folder, int depth) {
    static const QStringList wrappers{"UW", "UW1", "UW2", "game", "data", "Contents", "Resources"};
    std::vector<Install> installs = installsAt(folder);
    if (!installs.empty() || depth == 0) {
        return installs;
    }
    if (const auto inImage = splitAtImage(folder.path())) {
        return installsInImage(folder, *inImage, depth);
    }
    for (const QString& name : folder.folderNames()) {
        if (wrappers.contains(name, Qt::CaseInsensitive)) {
            std::ranges::copy(installsBelow(folder.folder(name), depth - 1), std::back_inserter(installs));
        }
    }
    return installs;
}

} // namespace

std::optional<Folder> Install::saveSlot(int number) const {
    for (const Folder& root : saveRoots) {
        if (const Folder slot = root.folder(slotFolderName(number)); slot.hasFile("LEV.ARK")) {
            return slot;
        }
    }
    return std::nullopt;
}

std::optional<QString> Install::program() const {
    for (const QString& name : edition == Edition::Uw1 ? QStringList{"UW.EXE", "UWDEMO.EXE"} : QStringList{"UW2.EXE"}) {
        if (game && game->hasFile(name)) {
            return name;
        }
    }
    return std::nullopt;
}

std::vector<Install> installsIn(const Folder& folder) {
    constexpr int deepestWrapper = 3;
    std::vector<Install> installs = installsBelow(folder, deepestWrapper);
    if (const auto savegames = installs.empty() ? savegamesAt(folder) : std::nullopt) {
        installs.push_back(*savegames);
    }
    return installs;
}

std::vector<Install> installsAround(const QString& path) {
    // From cloud_saves/UNDEROM1/SAVE1/LEV.ARK, or from game.gog/UW/DATA/LEV.ARK, it is four steps up.
    constexpr int farthestHome = 4;
    std::vector<Install> installs;
    Folder folder(path);
    for (int steps = 0; steps <= farthestHome; ++steps, folder = folder.parent()) {
        if (std::vector<Install> shop = shopInstallsAt(folder); !shop.empty()) {
            return shop;
        }
        if (installs.empty() && steps == 0) {
            installs = installsIn(folder);
        } else if (const auto here = installs.empty() && steps <= 2 ? dosInstallAt(folder) : std::nullopt) {
            installs = {*here};
        } else if (const auto savegames = installs.empty() && steps <= 2 ? savegamesAt(folder) : std::nullopt) {
            installs = {*savegames};
        }
        // A plain install that merely lies somewhere below a shop's is its own.
        if (!installs.empty() && installs.front().game && !splitAtImage(path)) {
            break;
        }
    }
    return installs;
}

QStringList usualInstallFolders() {
    const QString home = QDir::homePath();
    QStringList shelves{home + "/GOG Games",
                        home + "/Games",
                        home + "/Games/Heroic",
                        home + "/.steam/steam/steamapps/common",
                        home + "/.local/share/Steam/steamapps/common",
                        home + "/.var/app/com.valvesoftware.Steam/.local/share/Steam/steamapps/common",
                        home + "/.wine/drive_c/GOG Games",
                        home + "/Library/Application Support/Steam/steamapps/common",
                        home + "/Applications",
                        "/Applications",
                        "C:/GOG Games"};
    for (const char* variable : {"ProgramFiles", "ProgramFiles(x86)"}) {
        if (const QString programs = qEnvironmentVariable(variable); !programs.isEmpty()) {
            shelves += {programs + "/GOG Galaxy/Games", programs + "/Steam/steamapps/common", programs + "/EA Games"};
        }
    }
    QStringList folders;
    for (const QString& shelf : std::as_const(shelves)) {
        for (const QFileInfo& entry : QDir(shelf).entryInfoList({"*Underworld*"}, QDir::Dirs)) {
            try {
                folders += installsIn(Folder(entry.filePath())).empty() ? QStringList()
                                                                        : QStringList{entry.canonicalFilePath()};
            } catch (const FileError&) {
                folders += entry.canonicalFilePath(); // Opening it will say what is wrong.
            }
        }
    }
    folders.removeDuplicates();
    return folders;
}

std::optional<int> saveSlotNumberOf(const Folder& folder) {
    for (int number = 0; number <= saveSlotCount; ++number) {
        if (folder.name().compare(slotFolderName(number), Qt::CaseInsensitive) == 0) {
            return number;
        }
    }
    return std::nullopt;
}

QString saveDescription(const Folder& slot) {
    constexpr std::size_t longest = 30;
    try {
        const Bytes text = slot.read("DESC");
        return QString::fromLatin1(reinterpret_cast<const char*>(text.data()),
                                   qsizetype(std::min(text.size(), longest)))
            .simplified();
    } catch (const FileError&) {
        return {};
    }
}

void copyInstall(const Install& install, const Folder& destination, SaveCopying savegames) {
    if (install.game) {
        // The folder of a plain install can hold much else, such as DOSBox, manuals and disc images.
        install.game->copyTo(destination, [&](const QString& name) {
            static const QStringList gameFolders{"DATA", "CRIT", "CUTS", "SOUND"};
            return install.game->hasFile(name) ? !isImage(install.game->pathOf(name)) &&
                                                     QFileInfo(install.game->pathOf(name)).size() <= largestFileSize
                                               : gameFolders.contains(name, Qt::CaseInsensitive);
        });
    }
    // The shops keep the sound settings with the savegames.
    for (auto root = install.saveRoots.rbegin(); root != install.saveRoots.rend(); ++root) {
        if (root->hasFile("DATA/UW.CFG")) {
            writeFileAtomically(destination.pathOf("DATA/UW.CFG"), root->read("DATA/UW.CFG"));
        }
    }
    for (int number = 0; number <= saveSlotCount; ++number) {
        QDir().mkpath(destination.pathOf(slotFolderName(number)));
        if (const auto slot = number > 0 && savegames == SaveCopying::Copy ? install.saveSlot(number) : std::nullopt) {
            slot->copyTo(destination.folder(slotFolderName(number)));
        }
    }
}

} // namespace stygian::uw
