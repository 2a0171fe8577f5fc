#include "editor-core/underworld/install/PlayCopy.h"

#include "editor-core/io/Files.h"
#include "editor-core/io/Tr.h"
#include "editor-core/underworld/model/PlayerMoves.h"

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
    constexpr int highestFloor = 13;
    const Cell cell = Cell::containing(place.pose.position.toPointF());
    const UwLevel* level = project.level(place.level);
    if (level == nullptr || !level->bounds().grown(-1).contains(cell) || level->tiles().isSolid(cell) ||
        level->tiles().height(cell) > highestFloor) {
        throw Error(Tr::tr("The player cannot stand on tile %1. Choose an open tile.").arg(cell.text()));
    }
    // The middle of a diagonal tile is in its wall, and under a bridge there may be water.
    const auto corner = openCorner(level->tiles().shape(cell));
    const QPointF position = cell.centre() + (corner ? stepTowards(*corner).corner() / 4 : QPointF());
    float z = level->floorHeightAt(position);
    for (const Thing& thing : level->things()) {
        z = thing.cell == cell && thing.form == ThingForm::Slab && !thing.holder
                ? std::max(z, thing.position.z() + float(thing.size.height()))
                : z;
    }
    Bytes player = namingFile(slot.pathOf("PLAYER.DAT"),
                              [&] { return applyPlayerCipher(project.edition(), slot.read("PLAYER.DAT")); });
    namingFile(slot.pathOf("PLAYER.DAT"), [&] {
        movePlayer(project.edition(), player, place.level,
                   {QVector3D(float(position.x()), float(position.y()), z), place.pose.yaw});
    });
    writeFileAtomically(slot.pathOf("PLAYER.DAT"), applyPlayerCipher(project.edition(), player));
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

PlayCopy makePlayCopy(UwProject& project, const Folder& destination, const std::optional<PlayerPlace>& from) {
    const Install install = playableInstall(project);
    const std::optional<Folder> savegame = savegameToCarry(project, install, from.has_value());
    copyInstall(install, destination, Savegames::LeaveOut);
    if (!savegame) {
        for (const ProjectFile& file : project.files()) {
            if (file.content) {
                const QString name =
                    project.store().isDemo() ? "LEVEL13." + file.name.section('.', -1).toUpper() : "LEV.ARK";
                writeFileAtomically(destination.pathOf("DATA/" + name), file.content(Packing::KeepUnedited));
            }
        }
        return {*install.program(), Tr::tr("Create a character to start a new game in your levels.")};
    }
    // Always the first slot, and the only one, so that it cannot be mistaken.
    const Folder slot = destination.folder("SAVE1");
    const QByteArray description = "Stygian play test";
    savegame->copyTo(slot);
    writeFileAtomically(slot.pathOf("LEV.ARK"), project.levelArchive(Packing::KeepUnedited));
    writeFileAtomically(slot.pathOf("DESC"), Bytes(description.begin(), description.end()));
    if (from) {
        putPlayer(project, slot, *from);
    }
    return {*install.program(),
            Tr::tr("Choose Journey Onward, and restore slot 1, “%1”.").arg(QString::fromLatin1(description))};
}

} // namespace stygian::uw
