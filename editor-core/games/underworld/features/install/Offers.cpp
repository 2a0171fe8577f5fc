#include "editor-core/games/underworld/features/install/Offers.h"

#include "editor-core/document/Saving.h"
#include "editor-core/games/underworld/formats/PlayerFile.h"
#include "editor-core/games/underworld/project/LevelFiles.h"
#include "editor-core/games/underworld/project/UwProject.h"
#include "editor-core/io/Images.h"
#include "editor-core/io/Tr.h"

#include <QDir>

namespace stygian::uw {
namespace {

QString characterIn(const Folder& slot, Edition edition) {
    try {
        const Bytes player = applyPlayerCipher(edition, slot.read("PLAYER.DAT"));
        return Tr::tr("%1, of character level %2, on dungeon level %3")
            .arg(playerNameIn(player), QString::number(readBits(player, playerBits::characterLevel)),
                 QString::number(readBits(player, playerBits::level)));
    } catch (const Error&) {
        return Tr::tr("Its PLAYER.DAT cannot be read");
    }
}

QString effectOfEditingSave(const Folder& slot) {
    if (splitAtImage(slot.path())) {
        return Tr::tr("It can be looked at. To change it, the editor offers to unpack the game.");
    }
    return slot.hasFile("DESC") ? Tr::tr("Edits show when you restore this savegame, and nowhere else.")
                                : Tr::tr("It has no DESC file, so the game does not list it.");
}

void addOffersOf(const Install& install, const QString& path, std::vector<Offer>& offers) {
    const QString game = gameNameOf(install.edition);
    if (install.game) {
        const bool isInImage = splitAtImage(install.game->path()).has_value();
        offers.push_back({install.game->path(), Tr::tr("New-game levels"),
                          isInImage ? Tr::tr("%1, inside an image or zip file").arg(game) : game,
                          isInImage
                              ? Tr::tr("They can be looked at. To change them, the editor offers to unpack the game.")
                              : Tr::tr("Edits show in new games only. Savegames keep their own levels.")});
    }
    for (int number = 1; number <= saveSlotCount; ++number) {
        if (const auto slot = install.saveSlot(number)) {
            const QString description = saveDescription(*slot);
            offers.push_back({slot->path(),
                              description.isEmpty() ? Tr::tr("Slot %1").arg(number)
                                                    : Tr::tr("Slot %1: “%2”").arg(number).arg(description),
                              characterIn(*slot, install.edition), effectOfEditingSave(*slot),
                              isSameOrInside(path, slot->path())});
        }
    }
}

std::vector<Offer> offersOf(const std::vector<Install>& installs, const QString& path) {
    std::vector<Offer> offers;
    for (const Install& install : installs) {
        addOffersOf(install, path, offers);
    }
    return offers;
}

} // namespace

std::vector<Offer> offersAround(const QString& path) {
    const Folder named(path);
    const bool isFolder = named.exists();
    if (!isFolder && namesLevels(path)) {
        return {};
    }
    const Folder folder = isFolder ? named : named.parent();
    std::vector<Offer> offers = offersOf(installsAround(path), path);
    const auto liesThere = [&](const Offer& offer) {
        return isSameOrInside(offer.path, folder.path()) ||
               resolvedPath(Folder(offer.path).pathOf("DATA")) == resolvedPath(folder.path());
    };
    const auto isItself = [&](const Offer& offer) { return liesThere(offer) && isSameOrInside(path, offer.path); };
    // What the folder holds wins over the game that it lies in or beside.
    if (folder.hasFile("LEV.ARK") || folder.hasFile("LEVEL13.ST")) {
        return std::ranges::any_of(offers, isItself) ? offers : std::vector<Offer>();
    }
    const bool isLeftOut = isFolder && std::ranges::none_of(offers, liesThere);
    const std::vector<Install> own = isLeftOut ? installsIn(folder) : std::vector<Install>();
    return own.empty() ? offers : offersOf(own, path);
}

void unpackGame(UwProject& project, const QString& folder) {
    requireNewOrEmptyFolder(folder);
    const Folder destination(folder);
    const std::optional<Install> install = project.install();
    if (!install) {
        throw Error(Tr::tr("These levels belong to no game folder. Use Save As to keep them elsewhere."));
    }
    copyInstall(*install, destination, SaveCopying::Copy);
    const std::optional<int> slot = saveSlotNumberOf(project.levelFolder());
    const Folder levels = destination.folder(slot ? QString("SAVE%1").arg(*slot) : "DATA");
    const bool rootHoldsLevels = project.root().path() == project.levelFolder().path();
    saveAs(project, project.isSingleFile() ? levels.pathOf(project.files().front().name)
                    : rootHoldsLevels      ? levels.path()
                                           : destination.path());
    if (GameArt::isDataFolder(destination.folder("DATA"), project.edition())) {
        project.useArtFrom(destination.folder("DATA"));
    }
}

} // namespace stygian::uw
