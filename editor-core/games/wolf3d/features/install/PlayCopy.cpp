#include "editor-core/games/wolf3d/features/install/PlayCopy.h"

#include "editor-core/document/Refusal.h"
#include "editor-core/document/Saving.h"
#include "editor-core/games/wolf3d/model/LoadedMap.h"
#include "editor-core/games/wolf3d/project/WolfProject.h"
#include "editor-core/io/ByteWriter.h"
#include "editor-core/io/Tr.h"

#include <QFileInfo>

#include <cmath>

namespace stygian::wolf {
namespace {

/// The program knows a mission pack only under the main game's extension.
QString nameInCopy(const QString& name) {
    const QFileInfo file(name.toUpper());
    return QStringList{"SD1", "SD2", "SD3"}.contains(file.suffix()) ? file.completeBaseName() + ".SOD"
                                                                    : file.fileName();
}

WantedMap startingFrom(const WolfLevel& level, const Pose& pose) {
    const Plan plan = level.plan();
    const Cell cell = Cell::containing(pose.position.toPointF());
    if (!mapBounds.contains(cell) || !isFloor(plan.wall(cell))) {
        throw Refusal(Tr::tr("Choose a tile of floor to start on."));
    }
    WantedMap map = *level.map().content();
    const auto put = [&](Cell at, ThingCode code) {
        writeBits(map.content.planes, {planeSize + offsetOf(at), 0, 16}, raw(code));
    };
    for (const Cell start : plan.withRole(Role::Start)) {
        put(start, things::nothing);
    }
    const Heading heading = turned(Heading::North, 2 * static_cast<int>(std::lround(pose.yaw / 90)));
    put(cell, Placed{decode(things::start, plan.family()).type, heading}.code());
    return map;
}

} // namespace

void requirePlayable(const GameSet& set) {
    if (!programAmong(set.folder.fileNames(), set)) {
        throw FileError(
            set.folder.path(),
            Tr::tr("it has no %1. Playing needs the game's own DOS program beside its maps").arg(usualProgramOf(set)));
    }
    for (const char* stem : {"VSWAP", "VGAGRAPH", "VGAHEAD", "VGADICT", "AUDIOHED", "AUDIOT"}) {
        if (!set.has(stem)) {
            throw FileError(set.pathOf(stem), Tr::tr("there is no such file, and the game needs it"));
        }
    }
}

Launch makePlayCopy(WolfProject& project, const Folder& destination, const PlayRequest& request) {
    const GameSet& set = project.set();
    requirePlayable(set);
    const WolfLevel& level = project.slot(request.level);
    if (raw(request.level) > loadedSlots) {
        throw Refusal(Tr::tr("The game loads only the first %1 maps.").arg(loadedSlots));
    }
    if (!request.from && !level.entry()) {
        throw Refusal(Tr::tr("This map has no start. Place one, or use Play from Here."));
    }
    const auto put = [&](const QString& path, ByteView bytes) {
        writeFileAtomically(destination.pathOf(nameInCopy(QFileInfo(path).fileName())), bytes);
    };
    // As they are now: the user may have just brought the program.
    for (const QString& name : companionsOf(set)) {
        put(name, set.folder.read(name));
    }
    for (const FileContent& file : filesIn(project, destination, Packing::KeepUnedited)) {
        put(file.path, file.bytes);
    }
    // The player's own keys and sound card.
    if (set.has("CONFIG")) {
        put(set.pathOf("CONFIG"), readFile(set.pathOf("CONFIG")));
    }
    if (request.from) {
        const MapFiles::Written files =
            project.written(Packing::KeepUnedited, {{request.level, startingFrom(level, *request.from)}});
        put(set.pathOf("MAPHEAD"), files.head);
        put(set.pathOf(project.mapsStem()), files.maps);
    }
    const QString skill = QStringList{"easy", "normal", "hard"}.at(raw(difficultyOfTier(request.tier)));
    return {programAmong(set.folder.fileNames(), set)->toUpper(),
            {"tedlevel", QString::number(raw(request.level) - 1), skill, "nowait"},
            Tr::tr("It starts on “%1”.").arg(project.levelName(request.level))};
}

} // namespace stygian::wolf
