#include "editor-core/games/underworld/features/install/PlayCopy.h"

#include "editor-core/games/underworld/features/savegame/PlayerPosition.h"
#include "editor-core/games/underworld/model/PlayerMoves.h"
#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

namespace stygian::uw {
namespace {

std::optional<Folder> savegameToCarry(const UwProject& project, const Install& install, bool needsOne) {
    if (project.isSavegame()) {
        return project.levelFolder();
    }
    for (int number = 1; needsOne && number <= saveSlotCount; ++number) {
        if (auto slot = install.saveSlot(number); slot && slot->hasFile("PLAYER.DAT")) {
            return slot;
        }
    }
    if (needsOne) {
        throw Error(Tr::tr(
            "To play from here the editor needs a character. Start the game, save it in any slot, and try again."));
    }
    return std::nullopt;
}

void putPlayer(UwProject& project, const Folder& slot, const PlayerPlace& place) {
    const UwLevel* level = project.level(place.level);
    if (level == nullptr) {
        throw Error(Tr::tr("There is no level %1 for the player to go to.").arg(raw(place.level)));
    }
    const Pose pose = standingPose(*level, Cell::containing(place.pose.position.toPointF()), place.pose.yaw);
    const QString path = slot.pathOf("PLAYER.DAT");
    namingFile(path, [&] {
        Bytes player = applyPlayerCipher(project.edition(), readFile(path));
        movePlayer(project.edition(), player, place.level, pose);
        writeFileAtomically(path, applyPlayerCipher(project.edition(), player));
    });
}

/// Where the game reads an edited file from. Nothing for a file of a savegame that is not played.
std::optional<QString> nameInPlayCopy(const SideFile& file, const Install& install,
                                      const std::optional<Folder>& savegame) {
    static const QStringList slotFiles{"PLAYER.DAT", "BGLOBALS.DAT", "SCD.ARK", "DESC"};
    static const QStringList gameFolders{"DATA", "CRIT", "CUTS", "SOUND"};
    const Folder folder = Folder(file.path()).parent();
    if (slotFiles.contains(file.name()) && savegame && resolvedPath(folder.path()) == resolvedPath(savegame->path())) {
        return "SAVE1/" + file.name();
    }
    if (slotFiles.contains(file.name()) && saveSlotNumberOf(folder)) {
        return std::nullopt;
    }
    if (gameFolders.contains(folder.name(), Qt::CaseInsensitive)) {
        return folder.name().toUpper() + '/' + file.name();
    }
    // What lies loose beside the levels or the art is the game's data, unless the game keeps it elsewhere.
    for (const QString& name : gameFolders + QStringList{"."}) {
        if (install.game && install.game->hasFile(name + '/' + file.name())) {
            return name + '/' + file.name();
        }
    }
    return "DATA/" + file.name();
}

void putEditedSideFiles(const UwProject& project, const Install& install, const std::optional<Folder>& savegame,
                        const Folder& destination) {
    for (const SideFile* file : project.editedSideFiles()) {
        if (const auto name = nameInPlayCopy(*file, install, savegame)) {
            writeFileAtomically(destination.pathOf(*name), file->content());
        }
    }
}

} // namespace

Install playableInstall(const UwProject& project) {
    const std::optional<Install> install = project.install();
    if (!install || !install->program()) {
        const QString program = project.edition() == Edition::Uw1 ? "UW.EXE" : "UW2.EXE";
        throw Error(
            Tr::tr("The game's program, %1, is not with these levels. The game is sold by GOG and Steam. Once it is "
                   "installed, choose its folder with File > Use the Game's Art.")
                .arg(program));
    }
    return *install;
}

Launch makePlayCopy(UwProject& project, const Folder& destination, const std::optional<PlayerPlace>& from) {
    const Install install = playableInstall(project);
    const std::optional<Folder> savegame = savegameToCarry(project, install, from.has_value());
    copyInstall(install, destination, SaveCopying::LeaveOut);
    if (!savegame) {
        for (const ProjectFile& file : project.files()) {
            if (file.content) {
                const QString name =
                    project.store().isDemo() ? "LEVEL13." + file.name.section('.', -1).toUpper() : "LEV.ARK";
                writeFileAtomically(destination.pathOf("DATA/" + name), file.content(Packing::KeepUnedited));
            }
        }
        putEditedSideFiles(project, install, savegame, destination);
        return {*install.program(), {}, Tr::tr("Create a character to start a new game in your levels.")};
    }
    // Always the first slot, and the only one, so that it cannot be mistaken.
    const Folder slot = destination.folder("SAVE1");
    const QByteArray description = "Stygian play test";
    savegame->copyTo(slot);
    putEditedSideFiles(project, install, savegame, destination);
    // A borrowed character plays the new game's levels, and so their schedules.
    if (!project.isSavegame() && destination.hasFile("DATA/SCD.ARK")) {
        writeFileAtomically(slot.pathOf("SCD.ARK"), destination.read("DATA/SCD.ARK"));
    }
    writeFileAtomically(slot.pathOf("LEV.ARK"), project.levelArchive(Packing::KeepUnedited));
    writeFileAtomically(slot.pathOf("DESC"), Bytes(description.begin(), description.end()));
    if (from) {
        putPlayer(project, slot, *from);
    }
    return {*install.program(),
            {},
            Tr::tr("Choose Journey Onward, and restore slot 1, “%1”.").arg(QString::fromLatin1(description))};
}

} // namespace stygian::uw
